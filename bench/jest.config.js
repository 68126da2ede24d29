export default { testMatch: ['<rootDir>/cases/in-jest.js'], transform: {} };

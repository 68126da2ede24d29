export { chaiRatify, chaiRatify as default } from './chai-ratify';

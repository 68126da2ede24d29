/** What is said of one fault. */
export interface Words {
  readonly expected: string;
  readonly message: string;
}

export function got(expected: string, found: string): Words {
  return { expected, message: `expected ${expected}, got ${found}` };
}

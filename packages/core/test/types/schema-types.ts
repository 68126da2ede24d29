import type { Infer, Literal, Sanitized } from '@ratify/core';

export declare function input<const S extends Literal>(schema: S): Infer<S>;

export declare function output<const S extends Literal>(schema: S): Sanitized<S>;

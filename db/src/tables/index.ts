export * from './access.ts';
export * from './applications.ts';
export * from './audit.ts';
export * from './keys.ts';
export * from './products.ts';
export * from './runs.ts';
export * from './sign-in.ts';

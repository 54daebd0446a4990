export type Route<_Method> = string;

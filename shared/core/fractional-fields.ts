type NumberKey<T> = { [Key in keyof T]: T[Key] extends number ? Key : never }[keyof T];

/**
 * Declares which fields of a new object will hold fractions, and changes no value. V8 gives an object a new hidden
 * class whenever a field first holds one. Code that has met five classes stays slow, and allocates on each read.
 */
export function withFractions<T>(object: T, keys: readonly NumberKey<T>[]): T {
  for (const key of keys) {
    const value = object[key];
    object[key] = 0.5 as T[NumberKey<T>];
    object[key] = value;
  }
  return object;
}

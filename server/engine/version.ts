/** Part of every verification's key. Raise it with any change that can alter a result, and stored ones are verified again. */
export const ENGINE_VERSION = '2.3.0';

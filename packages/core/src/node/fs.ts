// Importing node:fs as an ES module evaluates its promise and stream halves too, which costs start-up time.
export const fs = process.getBuiltinModule('node:fs');

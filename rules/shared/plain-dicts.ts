/** The dictionaries whose methods all agree with their subscripts. */
export const PLAIN_DICTS = [
  "builtins.dict",
  "collections.OrderedDict",
  "collections.defaultdict",
  "collections.Counter",
];

/** How a file uses a name, which tells a module from a class of the same name. */
export interface NameUse {
  /** The chains of attributes that are read from it: `[["path", "join"]]` for `os.path.join`. */
  readonly attributes: readonly (readonly string[])[];
  /** Whether it is used as no module can be, as by a call. */
  readonly isNoModule: boolean;
}

/** `from module import member`, or `import module` if there is no member. */
export interface ImportCandidate {
  readonly module: string;
  readonly member: string | null;
  /** What must be imported in the place of a package, for the attributes to be there: `xml.dom` for `xml`. */
  readonly submodules: readonly string[];
}

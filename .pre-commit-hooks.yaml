- id: burnish-check
  name: burnish check
  description: Reports problems in Python files and notebooks. With the argument `--fix` it fixes them too.
  entry: burnish check --force-exclude
  language: node
  types_or: [python, pyi, jupyter]
  require_serial: true
  minimum_pre_commit_version: "2.9.2"

- id: burnish-fix
  name: burnish fix
  description: Applies safe fixes to Python files and notebooks, and reports what is left.
  entry: burnish fix --force-exclude
  language: node
  types_or: [python, pyi, jupyter]
  require_serial: true
  minimum_pre_commit_version: "2.9.2"

- id: burnish-format
  name: burnish format
  description: Formats Python files and notebooks.
  entry: burnish format --force-exclude
  language: node
  types_or: [python, pyi, jupyter]
  require_serial: true
  minimum_pre_commit_version: "2.9.2"

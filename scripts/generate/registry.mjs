import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The built-in rules' files, as `{ family, name, code }`, sorted by code. Read as text, so nothing need compile. */
export function ruleFiles(root) {
  const entries = (path) => readdirSync(join(root, "rules", path), { withFileTypes: true });
  return entries("")
    .filter((family) => family.isDirectory() && family.name !== "shared" && family.name !== "migrations")
    .flatMap((family) =>
      entries(family.name)
        .filter((file) => file.isFile() && file.name.endsWith(".ts"))
        .map((file) => describe(root, family.name, file.name.slice(0, -3))),
    )
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

function describe(root, family, name) {
  const path = `rules/${family}/${name}.ts`;
  const code = /^export default .*?\bcode: "([A-Z]+[0-9]+)"/ms.exec(readFileSync(join(root, path), "utf8"))?.[1];
  if (!code) {
    throw new Error(
      `${path} has no default export with a \`code\`. Code that rules share belongs in a "shared" folder.`,
    );
  }
  return { family, name, code };
}

export function registry(files) {
  const twice = files.findIndex((file, index) => file.code === files[index + 1]?.code);
  if (twice >= 0) throw new Error(`${files[twice].name} and ${files[twice + 1].name} are both ${files[twice].code}`);
  return `// Written by scripts/generate.mjs. Do not edit.
import type { Rule } from "burnish/plugin";
${files.map(({ family, name, code }) => `import ${code} from "./${family}/${name}.js";\n`).join("")}
export const builtinRules: readonly Rule[] = [
${files.map(({ code }) => `  ${code},\n`).join("")}];
`;
}

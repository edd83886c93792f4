import { defineMigration } from "burnish/plugin";
import configClass from "./config-class.js";
import fieldKeyword from "./field-keyword.js";
import fieldValidator from "./field-validator.js";
import implicitField from "./implicit-field.js";
import movedName from "./moved-name.js";
import renamedMember from "./renamed-member.js";
import rootModel from "./root-model.js";
import rootValidator from "./root-validator.js";

export default defineMigration({
  name: "pydantic",
  description: "pydantic 1 to 2",
  rules: [movedName, configClass, fieldValidator, rootValidator, fieldKeyword, implicitField, renamedMember, rootModel],
  note: `pydantic 2 converts less: a number is no longer a valid \`str\`, nor a float with a fraction an \`int\`, and URL types \
are no longer strings. Methods such as \`.dict()\` were renamed only on values known to be models; run your tests with \
\`-W error::DeprecationWarning\` to find the rest.`,
});

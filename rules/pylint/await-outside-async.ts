import { defineRule } from "burnish/plugin";
import { reportsCompileErrors } from "../shared/compile-errors.js";

export default defineRule({
  code: "PLE1142",
  name: "await-outside-async",
  docs: "`await`, `async for` and `async with` compile only inside an `async def`.",
  ...reportsCompileErrors("PLE1142"),
});

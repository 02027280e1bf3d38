import { expect, test } from "vitest";
import { networkTopology, subjectInView } from "../../../renderer/features/explain/audit/subject";
import { planOf } from "../answers/fixtures";

const upgrade = planOf("ABC", { id: "AB", status: "existing" }, "BC", {
  id: "CA",
  status: "forbidden",
});

test("looks at the design if there is one, else at what exists, unless told otherwise", () => {
  expect(subjectInView(upgrade.network, null, true)).toBe("design");
  expect(subjectInView(upgrade.network, null, false)).toBe("existing");
  expect(subjectInView(upgrade.network, "listed", true)).toBe("listed");
  expect(subjectInView(planOf("AB", "AB").network, "existing", true)).toBe("listed");
});

test("never counts a forbidden link, nor a candidate among the existing ones", () => {
  const ids = (subject: "existing" | "listed") =>
    networkTopology(upgrade, subject).links.map(({ id }) => id);
  expect([ids("existing"), ids("listed")]).toEqual([["AB"], ["AB", "BC"]]);
});

// The targets for speed. The one for size is in shipping.folder.ts, which the benchmark runs too.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import type { Simplified } from "../generated/results.ts";
import { commandLine, expect, randomFunction, test, upload } from "./harness.ts";

const TEXTBOOK = [
  "AB + A'C + BC",
  "(BC' + A'D)(AB' + CD')",
  "F(A,B,C,D) = m(0,2,5,7,8,10) + d(13,15)",
  "(p -> q) ^ (q -> r) -> (p -> r)",
  "!(a && b) || (a && !c)",
  "A'B'CE' + A'B'C'D' + B'D'E' + B'CD' + CDE' + BDE'",
];

const SEARCHES = {
  "9 variables": randomFunction(9),
  "10 variables": randomFunction(10),
  "11 variables": randomFunction(11),
  "parity of 12": "F = " + [..."ABCDEGHIJKLM"].join(" ⊕ "),
};

const percentile = (times: number[], share: number) =>
  times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))] ?? NaN;

/** Milliseconds from the input event until the answer, or the error, is in the page and laid out. */
function timeInput(page: Page, text: string): Promise<number> {
  return page.locator("#input").evaluate(async (box: HTMLTextAreaElement, text) => {
    const start = performance.now();
    box.value = text;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    const channel = new MessageChannel();
    do await new Promise((next) => ((channel.port1.onmessage = next), channel.port2.postMessage(0)));
    while (document.querySelector(".answer[aria-busy=true]"));
    document.body.getBoundingClientRect();
    return performance.now() - start;
  }, text);
}

test("a keystroke on a textbook problem is answered within 50 ms", async ({ page, visit }) => {
  await visit("simplify", { input: "x + y" });
  await expect(page.locator(".map")).toBeVisible();
  const times: number[] = [];
  for (const problem of TEXTBOOK) {
    for (let length = 1; length <= problem.length; length++) {
      times.push(await timeInput(page, problem.slice(0, length)));
      await page.waitForTimeout(80);
    }
  }
  const [median, most, worst] = [0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(1));
  console.log(
    `${times.length} keystrokes: median ${median} ms, 95th percentile ${most} ms, slowest ${worst} ms`,
  );
  expect(percentile(times, 0.95)).toBeLessThanOrEqual(50);
});

test("the engine is within twice native", async ({ page, visit }) => {
  await visit("simplify", { input: "x + y", "--time-limit": "600", "--form": "sop", open: "none" });
  await expect(page.locator(".answer")).toBeVisible();
  for (const [name, input] of Object.entries(SEARCHES)) {
    const [native, here]: [number[], number[]] = [[], []];
    for (let round = 0; round < 3; round++) {
      const start = performance.now();
      const json = commandLine([input, "--json", "--form=sop", "--threads=1", "--time-limit=600"]);
      native.push(performance.now() - start);
      await timeInput(page, "x");
      here.push(await timeInput(page, input));
      await expect(page.locator(".answer .cost")).toContainText(
        `${(JSON.parse(json) as Simplified).terms} terms`,
      );
    }
    const ratio = Math.min(...here) / Math.min(...native);
    console.log(
      `${name}: ${Math.min(...here).toFixed(0)} ms, native ${Math.min(...native).toFixed(0)} ms, ratio ${ratio.toFixed(2)}`,
    );
    expect.soft(ratio).toBeLessThanOrEqual(2);
  }
});

test("a class of 300 is marked within 10 s", async ({ page, visit }) => {
  await visit("teach", { do: "marks", _assignment: readFileSync("../examples/homework.txt", "utf8") });
  await expect(page.getByText("Your decisions")).toBeVisible();
  const [header, ...rows] = readFileSync("../examples/answers.csv", "utf8")
    .trim()
    .split(/\n(?=s\d+,)/);
  // Each gets spaces of its own in a proof, so that no mark is merely looked up.
  const row = (place: number) =>
    rows[place % rows.length]
      ?.replace(/^s\d+,\d+/, `s${place},${place}`)
      .replaceAll("\n", `${" ".repeat(place)}\n`);
  const text = [header, ...Array.from({ length: 300 }, (_, place) => row(place))].join("\n");
  const start = performance.now();
  await page.getByLabel("Choose files").setInputFiles(upload("class.csv", text));
  await expect(page.locator(".review")).toContainText("s299 (299)", { timeout: 120_000 });
  const seconds = (performance.now() - start) / 1000;
  console.log(`a class of 300: ${seconds.toFixed(1)} s`);
  expect(seconds).toBeLessThanOrEqual(10);
});

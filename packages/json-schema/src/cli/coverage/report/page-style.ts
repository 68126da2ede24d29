export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --line: #e2e5ea; --track: #e6e9ee; --text: #1a1f29; --soft: #5d6675;
  --accent: #3f51c9; --good: #11733f; --good-bar: #25a35f; --bad: #c0262d; --odd: #8f5400;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --side: max(16px, calc(50% - 520px));
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1217; --card: #171b22; --line: #2a303a; --track: #2a303a; --text: #e6e9ef; --soft: #98a2b3;
    --accent: #9dabff; --good: #5fd694; --good-bar: #35b872; --bad: #ff8b87; --odd: #f0b95a;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; }
h1, h2, h3, p, ul { margin: 0; padding: 0; list-style: none; overflow-wrap: anywhere; }
h2, h3, code, small { unicode-bidi: isolate; }
i, var { font-style: normal; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

header {
  position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px;
  padding: 10px var(--side); background: var(--card); border-bottom: 1px solid var(--line);
}
h1 { margin-right: auto; font-size: 15px; }
search { display: flex; align-items: center; gap: 10px; min-width: 0; white-space: nowrap; }
output { color: var(--soft); }
output:empty { position: absolute; }
#text, label { padding: 6px 12px; border: 1px solid var(--line); border-radius: 8px; background: var(--page); }
#text { width: 280px; min-width: 0; color: inherit; font: inherit; }
label { display: flex; align-items: center; gap: 7px; cursor: pointer; user-select: none; }
label:has(:checked) { border-color: var(--accent); color: var(--accent); }
#gaps { margin: 0; accent-color: var(--accent); }
main { padding: 0 var(--side); }
section { margin: 24px 0 48px; }
section:last-child { margin-bottom: 0; }
footer, .none { padding: 24px 16px; color: var(--soft); text-align: center; }
footer { font-size: 12px; }

.passed { --tone: var(--good); }
.failed, .unreadable { --tone: var(--bad); }
.undocumented, .drifted { --tone: var(--odd); }
.unchecked, .ignored { --tone: var(--soft); }
.totals, .groups { background: var(--card); border: 1px solid var(--line); border-radius: 12px; }
.totals { display: grid; grid-template-columns: 1fr auto; align-items: end; gap: 16px; padding: 22px 24px; }
.totals p, .totals li { color: var(--soft); }
h2 { font-size: 24px; letter-spacing: -0.01em; }
.score { text-align: right; }
.score strong { font-size: 40px; line-height: 1.1; letter-spacing: -0.02em; }
.totals > .bar { grid-column: 1 / -1; width: auto; height: 10px; }
.totals ul { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: 4px 24px; }
.totals i { color: var(--tone); font-weight: 700; }
.totals b { color: var(--text); }
.bar { display: flex; flex: none; gap: 2px; width: min(140px, 18vw); height: 6px; border-radius: 5px; background: var(--track); overflow: hidden; }
.bar span { min-width: 3px; background: var(--tone); }
.bar .passed { background: var(--good-bar); }

.groups { margin-top: 16px; overflow: hidden; }
.groups:not(:has(details:not([hidden]))) { display: none; }
details:not([hidden]) ~ details { border-top: 1px solid var(--line); }
summary { display: flex; align-items: center; gap: 12px; padding: 10px 24px; cursor: pointer; font-variant-numeric: tabular-nums; }
summary::-webkit-details-marker { display: none; }
summary::before { content: ""; flex: none; width: 7px; height: 7px; border: solid var(--soft); border-width: 0 2px 2px 0; rotate: -45deg; }
[open] > summary::before { rotate: 45deg; translate: 0 -2px; }
[open] > summary, summary:hover { background: color-mix(in srgb, var(--page) 60%, var(--card)); }
h3 { flex: 1; font-size: 14px; }
summary b { width: 48px; text-align: right; }
.count { color: var(--soft); white-space: nowrap; }
details li {
  display: flex; align-items: baseline; gap: 6px 12px; padding: 8px 24px; border-top: 1px solid var(--line);
  content-visibility: auto; contain-intrinsic-height: auto 24px;
}
.method { flex: none; min-width: 56px; color: var(--soft); font: 700 12px var(--mono); }
.name { flex: 1 1 50%; overflow-wrap: anywhere; }
code { margin-right: 8px; font: 13px var(--mono); }
var { color: var(--accent); }
small { display: inline-block; color: var(--soft); font-size: 13px; }
.statuses { display: flex; flex-wrap: wrap; justify-content: end; gap: 5px; }
.status {
  padding: 2px 8px; border: 1px solid transparent; border-radius: 6px; color: var(--tone);
  background: color-mix(in srgb, var(--tone) 13%, transparent); font: 600 12px/18px var(--mono); white-space: nowrap;
}
.status i { display: inline-block; width: 14px; }
.status em { color: var(--bad); font-style: normal; }
.status.unchecked { border: 1px dashed color-mix(in srgb, var(--soft) 70%, transparent); background: none; color: var(--text); font-weight: 400; }
.status.ignored { background: none; font-weight: 400; text-decoration: line-through; }
.marks { display: flex; flex: 0 1 auto; flex-wrap: wrap; justify-content: end; gap: 5px; max-width: 60%; }
.marks .status { white-space: normal; overflow-wrap: anywhere; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
small a { margin-right: 6px; }
.statuses a, .marks a { display: flex; text-decoration: none; }
a .status::after { content: " ›"; color: var(--accent); }
.onward { margin-left: auto; }
[id] { scroll-margin-top: 100px; }
:target > summary h3 { color: var(--accent); }
@media (max-width: 640px) {
  .onward { margin-left: 0; }
  .marks { max-width: 100%; justify-content: start; }
  .totals, summary, details li { padding-inline: 14px; }
  .totals { grid-template-columns: 1fr; }
  .score { text-align: left; }
  details li { flex-wrap: wrap; }
  .statuses { flex-basis: 100%; justify-content: start; padding-left: 68px; }
}
`;

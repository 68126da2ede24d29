/** Runs in the page, from its source text, so it can use nothing outside itself. The page is whole without it. */
export function startFilter(): void {
  const text = document.getElementById('text') as HTMLInputElement;
  const gaps = document.getElementById('gaps') as HTMLInputElement;
  const matches = document.getElementById('matches') as HTMLOutputElement;
  const groups = [...document.querySelectorAll<HTMLDetailsElement>('.groups:not(.advice) details')];
  /** The groups that were open when the filter was last empty, or `undefined` while it is. */
  let openBefore: HTMLDetailsElement[] | undefined;

  function apply(): void {
    const words = text.value.toLowerCase().split(/\s+/).filter(Boolean);
    const filtering = words.length > 0 || gaps.checked;
    if (filtering) openBefore ??= groups.filter((group) => group.open);
    let found = 0;
    for (const group of groups) {
      const before = found;
      for (const row of group.querySelectorAll('li')) {
        // So "404" with "Not covered" finds the operations whose 404 is not covered.
        const statuses = gaps.checked ? row.dataset.gaps : row.dataset.statuses;
        const searched = `${row.dataset.words} ${statuses}`.toLowerCase();
        row.hidden = (gaps.checked && !statuses) || !words.every((word) => searched.includes(word));
        if (!row.hidden) found++;
      }
      group.hidden = found === before;
      if (openBefore) group.open = filtering || openBefore.includes(group);
    }
    if (!filtering) openBefore = undefined;
    for (const advice of document.querySelectorAll('.advice details')) advice.toggleAttribute('hidden', filtering);
    for (const section of document.querySelectorAll('section')) {
      const isEmpty = filtering && !section.querySelector('details:not([hidden])');
      section.querySelector('.none')?.toggleAttribute('hidden', !isEmpty);
    }
    matches.value = filtering ? `${found.toLocaleString('en')} ${found === 1 ? 'match' : 'matches'}` : '';
  }

  /** Opens the schema that a link leads to, even if the filter has hidden it. */
  function reveal(address: string): void {
    const target = document.getElementById(address.slice(1));
    if (!(target instanceof HTMLDetailsElement)) return;
    if (target.hidden || text.value !== '') {
      text.value = '';
      gaps.checked &&= !target.hidden;
      apply();
    }
    target.open = true;
    target.scrollIntoView();
  }

  document.addEventListener('click', ({ target }) => reveal((target as Element).closest('a')?.hash ?? ''));
  reveal(location.hash);
  text.addEventListener('input', apply);
  gaps.addEventListener('change', apply);
  document.querySelector('search')?.removeAttribute('hidden');
}

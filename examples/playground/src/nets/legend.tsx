const SIGNS = [
  [<rect x="2" y="2" width="22" height="12" rx="4" />, 'Agent'],
  [<path class="principal" d="M8 2l10 6-10 6z" />, 'Principal port'],
  [<circle cx="13" cy="8" r="3.5" />, 'Other port'],
  [<path d="M1 8h24" />, 'Wire'],
  [<path class="waiting" d="M1 8h24" />, 'Has a rule'],
  [<path class="waiting next" d="M1 8h24" />, 'Fires next, by the marked rule'],
] as const;

export function Legend() {
  return (
    <ul class="legend" aria-label="Legend">
      {SIGNS.map(([sign, meaning]) => (
        <li>
          <svg viewBox="0 0 26 16" aria-hidden="true">
            {sign}
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}

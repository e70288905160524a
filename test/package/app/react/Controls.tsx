import type { useModel } from './use-model';

export const Controls = ({ x, actions }: ReturnType<typeof useModel>) => (
  <p>
    <output>{x}</output>
    {Object.entries(actions).map(([name, act]) => (
      <button key={name} onClick={act}>
        {name}
      </button>
    ))}
  </p>
);

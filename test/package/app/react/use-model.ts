import { useState } from 'react';

export function useModel() {
  const [x, setX] = useState(2);
  const [names, setNames] = useState(['A', 'B', 'C']);
  const [isShown, setShown] = useState(true);
  return {
    x,
    names,
    isShown,
    moved: ({ detail }: CustomEvent<{ value: unknown }>) => setX((detail.value as { x: number }).x),
    actions: {
      right: () => setX(6),
      reverse: () => setNames([...names].reverse()),
      toggle: () => setShown(!isShown),
    },
  };
}

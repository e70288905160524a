import {
  curveBasis,
  curveBasisClosed,
  curveBumpX,
  curveBumpY,
  curveCardinal,
  curveCardinalClosed,
  curveCatmullRom,
  curveCatmullRomClosed,
  curveLinear,
  curveLinearClosed,
  curveMonotoneX,
  curveMonotoneY,
  curveNatural,
  curveStep,
  curveStepAfter,
  curveStepBefore,
} from 'd3-shape';

export const CURVES = {
  linear: curveLinear,
  'linear-closed': curveLinearClosed,
  'monotone-x': curveMonotoneX,
  'monotone-y': curveMonotoneY,
  natural: curveNatural,
  basis: curveBasis,
  'basis-closed': curveBasisClosed,
  cardinal: curveCardinal,
  'cardinal-closed': curveCardinalClosed,
  'catmull-rom': curveCatmullRom,
  'catmull-rom-closed': curveCatmullRomClosed,
  'bump-x': curveBumpX,
  'bump-y': curveBumpY,
  step: curveStep,
  'step-before': curveStepBefore,
  'step-after': curveStepAfter,
};

export type CurveName = keyof typeof CURVES;

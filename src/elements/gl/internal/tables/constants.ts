import { AdditiveBlending, BackSide, ClampToEdgeWrapping, CustomBlending, DoubleSide } from 'three';
import { FrontSide, LinearFilter, LinearMipmapLinearFilter, LinearSRGBColorSpace } from 'three';
import { MirroredRepeatWrapping, MultiplyBlending, NearestFilter, NoBlending } from 'three';
import { NormalBlending, RepeatWrapping, SRGBColorSpace, SubtractiveBlending } from 'three';
import { constantType } from '../runtime/kinds.js';

const side = constantType({ front: FrontSide, back: BackSide, double: DoubleSide });
const wrap = constantType({
  clamp: ClampToEdgeWrapping,
  repeat: RepeatWrapping,
  mirror: MirroredRepeatWrapping,
});

/** The properties that hold one of three.js's constants, and the words for those. */
export const CONSTANTS = {
  side,
  shadowSide: side,
  blending: constantType({
    normal: NormalBlending,
    none: NoBlending,
    custom: CustomBlending,
    subtractive: SubtractiveBlending,
    multiply: MultiplyBlending,
    additive: AdditiveBlending,
  }),
  wrapS: wrap,
  wrapT: wrap,
  magFilter: constantType({ linear: LinearFilter, nearest: NearestFilter }),
  minFilter: constantType({
    mipmap: LinearMipmapLinearFilter,
    linear: LinearFilter,
    nearest: NearestFilter,
  }),
  colorSpace: constantType({ srgb: SRGBColorSpace, linear: LinearSRGBColorSpace }),
};

import { fitCamera } from '../../../core/gl/cameras.js';
import { followMatrix, MatrixCamera } from '../../../core/gl/programs/matrix-camera.js';
import { isObject } from '../../../core/gl/property-ref.js';
import { attribute, type AttributeType, type Live } from '../../base/attributes/declaration.js';
import { vectorType } from '../../base/attributes/vector.js';
import { tag } from '../../base/element/define.js';
import { GlNode, NO_ARGUMENTS } from '../internal/nodes/gl-node.js';
import { keepProxyGroup } from '../internal/proxy-group.js';
import type { Instance, Made } from '../internal/runtime/instance.js';

type Matrix = ArrayLike<number>;

const sixteen = vectorType({ length: 16 });

/** A list is kept and not copied, so that a change to it shows. */
const matrixType: AttributeType<Matrix> = {
  kind: 'matrix',
  formulaIn: sixteen.formulaIn,
  readBack: sixteen.readBack,
  equals: () => false,
  convert(value) {
    const given = isObject(value) && value.isMatrix4 ? value.elements : value;
    const numbers = sixteen.convert(given);
    return numbers && isObject(given) && 'length' in given ? (given as unknown as Matrix) : numbers;
  },
};

/**
 * Shows the scene through two matrices, such as those of gl-matrix. They are read before each frame.
 * What is inside it stays in the world, and does not move with it.
 */
@tag('gl-camera')
export class GlCamera extends GlNode<MatrixCamera> {
  /** From the world to the eye: 16 numbers, column by column. The default camera's if not given. */
  @attribute(matrixType) view?: Live<Matrix | undefined, Matrix | { elements: Matrix }>;
  /** From the eye to the picture. The default camera's, which fits the scene, if not given. */
  @attribute(matrixType) projection?: Live<Matrix | undefined, Matrix | { elements: Matrix }>;

  /** @internal */
  override argumentsFor(): readonly unknown[] {
    return NO_ARGUMENTS;
  }

  /** @internal */
  override make(): Made {
    return { object: new MatrixCamera() };
  }

  /** @internal */
  override containerFor(): undefined {
    return undefined;
  }

  /** @internal */
  override updateInstance(instance: Instance): void {
    const { runtime, enclosingLayer: layer } = instance;
    const { view, projection } = this.inputs;
    keepProxyGroup(instance, true);
    function update(): void {
      const { defaultCamera, size } = runtime.root;
      fitCamera(defaultCamera, size);
      defaultCamera.updateMatrixWorld();
      (instance.object as MatrixCamera).setMatrices(
        view ?? defaultCamera.matrixWorldInverse.elements,
        projection ?? defaultCamera.projectionMatrix.elements,
      );
    }
    update();
    const isPosed = ['position', 'rotation', 'look-at'].some((name) => this.hasAttribute(name));
    const advice =
      'It is placed by matrices. Use <gl-perspective-camera make-default>, or camera-position on the scene.';
    this.attributeStore.warn('pose', isPosed ? advice : undefined);
    instance.keep('matrices', [view, projection], () => {
      const invalidate = () => runtime.root.loop.invalidate();
      const followed = [view, projection].map(
        (matrix) => matrix && followMatrix(matrix, invalidate),
      );
      const undos = [runtime.each('controls', update), ...followed];
      return () => undos.forEach((undo) => undo?.());
    });
    // Offered anew each time, since a move can change which is last.
    instance.keep('default', layer && !this.isHidden ? [{}] : undefined, () =>
      runtime.offerCamera(instance, layer!),
    );
  }
}

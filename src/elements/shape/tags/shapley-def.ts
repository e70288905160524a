import type { ShapeSource } from '../../../core/shapes/outline.js';
import type { Live } from '../../base/attributes/declaration.js';
import { type PathValue, pathData } from '../../base/attributes/shape.js';
import { identifier } from '../../base/attributes/text.js';
import { tag } from '../../base/element/define.js';
import { type NamedOutlines, ShapeNamer } from '../internal/shape-namer.js';

/** One named shape of a `<shapley-cache>`. */
@tag('shapley-def')
export class ShapleyDef extends ShapeNamer {
  /** What `shape="…"` calls it. CSS knows it as `url(#name-clip)`. */
  @identifier() name?: Live<string | undefined>;
  /** SVG path data in any units, or a `D`. */
  @pathData() d?: Live<PathValue | undefined, ShapeSource>;

  protected get named(): NamedOutlines {
    const { name, d } = this.attributeStore.inputs<ShapleyDef>();
    const isComplete = name && this.attributeStore.isSet('d');
    this.attributeStore.report('whole', isComplete ? undefined : 'Give it a name and a d.');
    return name && d ? [[name, d.outline]] : [];
  }
}

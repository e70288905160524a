import {
  BufferGeometry,
  Camera,
  Group,
  Light,
  Line,
  Material,
  Mesh,
  Object3D,
  Points,
  ShaderMaterial,
  Sprite,
} from 'three';
import { kebabCase } from '../../base/attributes/declaration.js';
import { define } from '../../base/element/define.js';
import { GlCameraNode } from './nodes/gl-camera-node.js';
import { GlContainer, GlDrawable, GlInstanced } from './nodes/gl-drawable.js';
import { GlGeometry } from './nodes/gl-geometry.js';
import { GlMaterial } from './nodes/gl-material.js';
import { type AnyClass, GlNode } from './nodes/gl-node.js';
import { GlObject } from './nodes/gl-object.js';
import { GlShader } from './nodes/gl-shader.js';
import type { Instance } from './runtime/instance.js';
import { visibleType } from '../../base/attributes/visible.js';
import { properties, tagClass, tagOf } from './tag-class.js';

function baseFor(name: string, { prototype }: AnyClass): typeof GlNode {
  const bases: [unknown[], unknown][] = [
    [[Mesh, Line, Points, Sprite], name === 'InstancedMesh' ? GlInstanced : GlDrawable],
    [[Camera], GlCameraNode],
    [[Light], GlObject],
    [[Group, Object3D], GlContainer],
    [[ShaderMaterial], name.endsWith('ShaderMaterial') ? GlShader : GlMaterial],
    [[Material], GlMaterial],
    [[BufferGeometry], GlGeometry],
  ];
  const isOf = (Class: unknown) =>
    prototype === (Class as AnyClass).prototype || prototype instanceof (Class as AnyClass);
  return (bases.find(([classes]) => classes.some(isOf))?.[1] ?? GlNode) as typeof GlNode;
}

/** Nothing lists such a class's properties, so the element gets one for each that its object has. */
function withOpenProperties(Base: typeof GlNode): typeof GlNode {
  const known = new Set<string>();
  return class Extended<Made extends object> extends Base<Made> {
    readonly #values = new Map<string, unknown>();

    override get openNames(): readonly string[] {
      const written = [...this.#values.keys()].filter((name) => !this.hasAttribute(name));
      return [...super.openNames, ...written];
    }

    override openValue(name: string): unknown {
      return this.#values.get(name) ?? super.openValue(name);
    }

    override openAttributeChanged(name: string): void {
      this.#values.delete(name);
      super.openAttributeChanged(name);
    }

    override updateInstance(instance: Instance): void {
      super.updateInstance?.(instance);
      if (known.size === 0) Object.keys(instance.object!).forEach(Extended.#declare);
      // Those that were set before the first object was there to name them.
      for (const key of Object.keys(this).filter((key) => known.has(key))) {
        const value = Reflect.get(this, key);
        Reflect.deleteProperty(this, key);
        Reflect.set(this, key, value);
      }
    }

    static #declare(key: string): void {
      if (key in Extended.prototype || /^(_|is[A-Z])/.test(key)) return;
      const name = kebabCase(key);
      known.add(key);
      Object.defineProperty(Extended.prototype, key, {
        get(this: Extended<object>) {
          return this.openValue(name) ?? undefined;
        },
        set(this: Extended<object>, value: unknown) {
          if (value == null) this.#values.delete(name);
          else this.#values.set(name, value);
          this.replan();
        },
      });
    }
  };
}

/**
 * Makes a tag of each class: `extend({ TeapotGeometry })` defines `<gl-teapot-geometry>`. A tag that
 * exists is kept. What is not a class is passed over, so a whole module can be given.
 */
export function extend(classes: Record<string, unknown>): void {
  if (typeof classes !== 'object' || classes === null)
    throw new TypeError('extend: give classes by their names, as in extend({ TeapotGeometry }).');
  for (const [name, Class] of Object.entries(classes)) {
    const isClass =
      typeof Class === 'function' && Class.prototype && /^[A-Z][A-Za-z\d]*$/.test(name);
    if (!isClass || customElements.get(tagOf(name))) continue;
    const Base = withOpenProperties(baseFor(name, Class as AnyClass));
    // Whatever the class is, `visible` is a property of its object.
    define(tagOf(name), tagClass(Base, Class as AnyClass, properties({ visible: visibleType })));
  }
}

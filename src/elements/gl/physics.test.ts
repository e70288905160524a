import { clock } from '../../core/motion/clock.js';
import { at, drawn, errorsFrom, expect, framesRequested, mouse } from '../../testing/index.js';
import { nextEvent, record, seeded } from '../../testing/index.js';
import { box, gl, mountScene } from './testing/scenes.js';

const G = 9.81;
const FLOOR = '<body id="floor" type="fixed" collider="plane" rotation-x="-90deg" />';
const mesh = (geometry, attributes = '') => `<mesh ${attributes}><${geometry} /></mesh>`;
const body = (attributes, inner = box('red', '', 1)) => `<body ${attributes}>${inner}</body>`;
const BALL = mesh('sphere-geometry radius="0.5"');

async function mountWorld(inner, attributes = '', ofScene = 'frameloop="never"') {
  const scene = await mountScene(`<physics ${attributes}>${inner}</physics>`, ofScene);
  const run = (seconds) => scene.advance(scene.state.time + seconds);
  const [a, b, floor] = ['#a', '#b', '#floor'].map((id) => scene.querySelector(id));
  return { scene, world: scene.firstElementChild, run, a, b, floor };
}

const yOf = (element) => element.object.position.y;

describe('<gl-physics>', () => {
  afterEach(() => (clock.manual = false));

  it('rests a dropped box at half its height', async () => {
    const { run, a } = await mountWorld(
      FLOOR + body('id="a" position="0 4 0"', mesh('box-geometry args="2 1.4 2"')),
    );
    run(0.5);
    expect(yOf(a)).to.be.closeTo(4 - G / 8, 0.03);
    expect(a.object.velocity.y).to.be.closeTo(-G / 2, 0.01);
    run(6);
    expect(yOf(a)).to.be.closeTo(0.7, 0.01);
    expect(a.object.isSleeping).to.equal(true);
    expect(a.position).to.deep.equal([0, 4, 0]);
  });

  it('comes to the same end at any frame rate, and moves between steps', async () => {
    const ends = [];
    for (const frames of [1, 7, 144]) {
      const { run, a } = await mountWorld(
        FLOOR + body('id="a" position-y="2" rotation="1 2 3" restitution="0.5"'),
      );
      const heights = new Set();
      for (let frame = 0; frame < frames; frame++) heights.add((run(1 / frames), yOf(a)));
      expect(heights.size).to.equal(frames);
      ends.push(a.object.position);
    }
    for (const end of ends) expect(end.distanceTo(ends[0])).to.be.below(1e-4);
  });

  it('lets the scene rest when all sleep, and wakes it', async () => {
    clock.manual = true;
    const { scene, world, a } = await mountWorld(FLOOR + body('id="a" position-y="1"'), '', '');
    const settle = async () => {
      const rested = nextEvent(world, 'shapley-rest');
      clock.manual = true;
      await drawn();
      clock.step(10);
      clock.manual = false;
      await rested;
      await scene.updateComplete;
      expect(await framesRequested()).to.equal(0);
    };
    await settle();
    a.applyImpulse([0, 3, 0]);
    await scene.updateComplete;
    expect(await framesRequested()).to.be.above(0);
    await settle();
    a.positionY = 5;
    await settle();
    expect(yOf(a)).to.be.closeTo(0.5, 0.01);
  });

  it('pauses, and follows gravity in its own space', async () => {
    const { world, run, a } = await mountWorld(
      `<group position-y="9" rotation-z="1">${body('id="a"')}</group>`,
      'paused gravity="2 0 0" scale="3"',
    );
    run(1);
    expect(a.object.position.length()).to.equal(0);
    world.paused = false;
    run(1);
    const { x, y } = a.object.getWorldPosition(a.object.position.clone());
    expect(x).to.be.closeTo(3, 0.05);
    expect(y).to.be.closeTo(27, 1e-3);
    expect(world.world.bodies.len()).to.equal(1);
  });

  it('wakes what lay on a body that is hidden, removed or moved, or when gravity changes', async () => {
    for (const change of [
      ({ floor }) => (floor.hidden = true),
      ({ floor }) => floor.remove(),
      ({ floor }) => (floor.positionY = -9),
      ({ world }) => (world.gravity = '0 9 0'),
    ]) {
      const parts = await mountWorld(FLOOR + body('id="a" position-y="0.5"'));
      parts.run(5);
      change(parts);
      parts.run(1);
      expect(Math.abs(yOf(parts.a))).to.be.above(3);
    }
  });

  it('resets to the attributes', async () => {
    const { world, run, a } = await mountWorld(
      FLOOR + body('id="a" position-y="2" velocity="1 0 0" angular-velocity="0 0 2"'),
    );
    run(0.3);
    const first = a.object.position.clone();
    run(5);
    world.reset();
    expect([...a.object.position, a.object.rotation.z + 0]).to.deep.equal([0, 2, 0, 0]);
    run(0.3);
    expect(a.object.position.distanceTo(first)).to.be.below(1e-3);
  });

  it('has exactly the bodies of the page after random changes', async () => {
    const { pick, next: random } = seeded(3);
    const { scene, world, run } = await mountWorld('<group>' + FLOOR + '</group>');
    for (let step = 0; step < 150; step++) {
      const one = pick(world.querySelectorAll('gl-body:not(#floor)'));
      const add = () =>
        world.insertAdjacentHTML(
          'beforeend',
          gl(
            body(
              `position="${random()} ${1 + 5 * random()} 0"`,
              pick([BALL, mesh('cone-geometry'), mesh('plane-geometry')]),
            ),
          ),
        );
      pick(
        one
          ? [
              add,
              add,
              () => one.remove(),
              () => world.firstElementChild.append(one),
              () => one.toggleAttribute('hidden'),
              () => (one.type = pick(['fixed', 'dynamic', 'kinematic'])),
              () => (one.collider = pick(['box', 'hull', 'sphere', 'mesh'])),
              () => (one.scale = 0.2 + random()),
              () => one.applyImpulse([0, 1, 0]),
            ]
          : [add],
      )();
      run(0.03);
    }
    const bodies = [...scene.querySelectorAll('gl-body:not([hidden])')];
    expect(world.world.bodies.len()).to.equal(bodies.length).and.be.above(5);
    expect(world.world.colliders.len()).to.equal(bodies.length);
    for (const { object } of bodies) expect(object.position.length()).to.be.below(200);
  });

  it('takes 10,000 bodies and no more', async () => {
    const { world } = await mountWorld('<repeat count="10000"><body /></repeat>');
    const [error] = await errorsFrom(() => world.insertAdjacentHTML('beforeend', gl('<body />')));
    expect(error.message).to.contain('at most 10000 bodies');
  });

  it('holds a body up to 10,000 units away, with meshes that reach as far from it', async () => {
    const { run, a, world } = await mountWorld(body('id="a" type="fixed"', mesh('plane-geometry')));
    const countAt = (x) => ((a.positionX = x), run(0.1), world.world.bodies.len());
    expect([10_000, 10_001, 0].map(countAt)).to.deep.equal([1, 0, 1]);
    const errorsAt = (x) => errorsFrom(() => (a.firstChild.positionX = x));
    // Its corners are 0.71 further out.
    expect(await errorsAt(9999)).to.deep.equal([]);
    expect((await errorsAt(10_000))[0].message).to.contain('Make it smaller');
  });

  for (const [frameloop, most] of Object.entries({ demand: 0.1, never: 60 })) {
    it(`catches up ${most} s in one frame under frameloop="${frameloop}", and no more`, async () => {
      const inner = body('id="a" velocity="1 0 0"');
      const { run, a } = await mountWorld(inner, 'gravity="0 0 0"', `frameloop="${frameloop}"`);
      function wayIn(seconds) {
        const { x } = a.object.position;
        run(seconds);
        return a.object.position.x - x;
      }
      run(0.05);
      expect(wayIn(0.95 * most)).to.be.closeTo(0.95 * most, most / 1000);
      expect(wayIn(1.05 * most)).to.be.closeTo(most, most / 1000);
    });
  }

  it('lets go of a body that has left the world', async () => {
    const { run, a, world } = await mountWorld(
      body('id="a" position-y="-9990"') + body('position-y="9990" type="fixed"'),
    );
    const rests = record(world, 'shapley-rest');
    for (let second = 0; second < 4; second++) run(1);
    await drawn();
    expect(yOf(a)).to.be.within(-10030, -10000);
    expect([rests.length, world.world.bodies.len()]).to.deep.equal([1, 1]);
  });
});

describe('<gl-body>', () => {
  const HEIGHTS = {
    'a sphere': [BALL, 0.5],
    'a scaled box': [mesh('box-geometry', 'scale="1 3 1"'), 1.5],
    'a squashed sphere, as a hull': [mesh('sphere-geometry', 'scale="1 0.25 1"'), 0.25],
    'a cone, as a hull': [mesh('cone-geometry args="2 1"'), 0.5],
    'a wide cylinder, as a hull': [mesh('cylinder-geometry args="2 2 1"'), 0.5],
    'a lying sheet': [mesh('plane-geometry', 'rotation-x="90deg"'), 0],
    'a table of three meshes': [
      mesh('box-geometry args="3 0.2 1"') +
        mesh('box-geometry', 'position="-1 -1 0"') +
        mesh('box-geometry', 'position="1 -1 0"'),
      1.5,
    ],
    'a box as a sphere': [box('red'), 1, 'collider="sphere" rotation="1 1 0"'],
    'a collider with no mesh': ['', 2, 'collider="box" scale="4"'],
  };
  for (const [name, [inner, height, attributes = '']] of Object.entries(HEIGHTS)) {
    it(`rests ${name} on a floor of plane geometry`, async () => {
      const floor = body('type="fixed"', mesh('plane-geometry', 'rotation-x="-90deg"'));
      const { run, a } = await mountWorld(
        floor + body(`id="a" position="5 2.5 0" ${attributes}`, inner),
      );
      run(6);
      expect(yOf(a)).to.be.closeTo(height, 0.015);
    });
  }

  it('drops a ball through a fixed ring, but not through its hull', async () => {
    const ring = body(
      'id="b" type="fixed" rotation-x="90deg"',
      mesh('torus-geometry args="2 0.4"'),
    );
    const { run, a, b } = await mountWorld(ring + body('id="a" position-y="2"', BALL));
    run(2);
    expect(yOf(a)).to.be.below(-5);
    b.collider = 'hull';
    a.reset();
    run(2);
    expect(yOf(a)).to.be.closeTo(0.9, 0.02);
  });

  it('waits for its mesh, and follows its size', async () => {
    const { run, a } = await mountWorld(FLOOR + body('id="a" position-y="2"', ''));
    run(1);
    expect(yOf(a)).to.equal(2);
    a.innerHTML = gl(BALL);
    run(5);
    a.querySelector('gl-sphere-geometry').radius = 0.8;
    run(5);
    expect(yOf(a)).to.be.closeTo(0.8, 0.02);
  });

  it('obeys mass, restitution and friction', async () => {
    const { run, a, b } = await mountWorld(
      FLOOR +
        body('id="a" position="0 0.5 0" mass="4" friction="0.2"') +
        body('id="b" position="0 5.5 9" restitution="0.8"', BALL),
    );
    a.applyImpulse([12, 0, 0]);
    run(0);
    expect(a.object.velocity.x).to.be.closeTo(3, 1e-4);
    run(1.8 * Math.sqrt(10 / G));
    expect(a.object.position.x).to.be.closeTo(9 / (2 * 0.2 * G), 0.1);
    expect(yOf(b) - 0.5).to.be.closeTo(5 * 0.64, 0.2);
  });

  it('spins from a blow off centre or a twist, and takes velocities', async () => {
    const { run, a } = await mountWorld(
      body('id="a" angular-damping="0" position-x="5"'),
      'gravity="0 0 0"',
    );
    a.applyImpulse({ x: 0, y: 1, z: 0 }, [5.5, 0, 0]);
    a.applyTorqueImpulse([0, 0, 0.5]);
    run(0);
    // A unit cube's moment of inertia is a sixth of its mass.
    expect(a.object.angularVelocity.z).to.be.closeTo(6, 1e-3);
    a.setAngularVelocity([0, 0, 0]);
    a.velocity = '0 0 2';
    run(1);
    a.setVelocity([-1, 0, 0]);
    run(1);
    expect(a.object.position.distanceTo({ x: 4, y: 0, z: 2 })).to.be.below(1e-3);
    for (const bad of [[1, 2], [NaN, 0, 0], '1 2 3', undefined, [2e6, 0, 0]])
      expect(() => a.applyImpulse(bad)).to.throw('applyImpulse: give three numbers');
  });

  it('pushes as a kinematic body that a formula moves, and is read by formulas', async () => {
    const { scene, run, a, b } = await mountWorld(
      FLOOR +
        body('id="b" type="kinematic" position="time - 2, 0.6, 0"') +
        body('id="a" name="crate" position-y="0.5"') +
        '<group position="crate.x, crate.speed, 0" />',
    );
    for (let frame = 0; frame < 30; frame++) run(0.1);
    expect(b.object.position.x).to.be.closeTo(1, 1e-6);
    expect(a.object.position.x).to.be.closeTo(2, 0.05);
    const { x, y } = scene.querySelector('gl-group').object.position;
    expect(x).to.equal(a.object.position.x);
    expect(y).to.be.closeTo(1, 0.1);
  });

  it('tells both bodies of a collision, once, with where and how fast', async () => {
    const { scene, run, a, floor } = await mountWorld(
      FLOOR +
        body(
          'id="a" position="3 5.5 0"',
          box('red', 'position-z="1"', 1) + box('red', 'position-z="-1"', 1),
        ),
    );
    const events = [];
    scene.addEventListener('shapley-collide', ({ target, detail }) =>
      events.push({ target, ...detail }),
    );
    run(1.5);
    expect(events.map(({ target, other }) => target.id + other.id).sort()).to.deep.equal([
      'afloor',
      'floora',
    ]);
    const { speed, point, body: own, otherBody } = events.find(({ target }) => target === a);
    expect(own === a.object && otherBody === floor.object).to.equal(true);
    expect(speed).to.be.closeTo(Math.sqrt(2 * G * 5), 0.3);
    expect(Math.hypot(point.x - 3, point.y)).to.be.below(0.2);
  });

  it('can be removed by the listener of its collision', async () => {
    const { run, a, world } = await mountWorld(FLOOR + body('id="a" position-y="1"'));
    a.addEventListener('shapley-collide', () => a.remove());
    run(1);
    run(1);
    expect(world.world.bodies.len()).to.equal(1);
  });

  it('is knocked by a click, which in a repeat picks one copy', async () => {
    const { scene, run } = await mountWorld(
      `<repeat count="3">${body('position-x="2 (index - 1)" click-impulse="0 0 -2"')}</repeat>`,
      'gravity="0 0 0"',
    );
    run(0);
    await mouse.click(at(scene));
    run(1);
    const depths = scene
      .querySelector('gl-repeat')
      .object.children.map(({ position }) => Math.round(position.z) + 0);
    expect(depths).to.deep.equal([0, -2, 0]);
  });

  it('reports being outside a world, and a plane that would fall', async () => {
    const errors = await errorsFrom(() =>
      mountScene(`${body('')}<physics paused>${body('collider="plane"')}</physics>`),
    );
    expect(errors.map(({ message }) => message).join())
      .to.contain('Put it inside <gl-physics>')
      .and.contain('type="fixed"');
  });
});

import {
  AmbientLight,
  Box3,
  DirectionalLight,
  GridHelper,
  Group,
  InstancedMesh,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Sphere,
  Vector2,
  Vector3,
  WebGLRenderer,
  type Material,
  type Mesh,
  type Object3D,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Shape } from '../geometry/shapes';

const FIELD_OF_VIEW = 28;
const FIRST_LOOK = new Vector3(-0.62, -1, 0.52).normalize();

function release(object: Object3D): void {
  object.traverse((part) => {
    const { geometry, material } = part as Partial<Mesh>;
    geometry?.dispose();
    (material as Material | undefined)?.dispose();
    if (part instanceof InstancedMesh) part.dispose();
  });
}

/** The camera and the canvas, with z up. It draws only when something has changed. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly controls: OrbitControls;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(FIELD_OF_VIEW);
  private readonly layers = new Map<string, Group>();
  /** Released only after the next frame, whose objects then find their shaders still compiled. */
  private readonly replaced: Group[] = [];
  private readonly observer = new ResizeObserver(() => this.resize());
  private bounds = new Sphere(new Vector3(), 10);
  private isFitted = true;
  private frame = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true });
    this.renderer.setClearColor('#ffffff');
    this.renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', () => this.draw());
    this.controls.addEventListener('start', () => (this.isFitted = false));
    const sun = new DirectionalLight('#ffffff', 1.35);
    sun.position.set(-0.25, -0.7, 1);
    this.scene.add(new AmbientLight('#ffffff', 2.05), sun);
    this.observer.observe(canvas.parentElement!);
  }

  /** Replaces what was last shown under this name. */
  show(name: string, objects: Object3D[]): void {
    const before = this.layers.get(name);
    if (before) this.replaced.push(before.removeFromParent());
    const group = new Group();
    objects.forEach((object) => group.add(object));
    this.layers.set(name, group);
    this.scene.add(group);
    this.draw();
  }

  /** Lays the ground under these, and keeps them in view until the camera is moved. */
  surround(shapes: readonly Shape[]): void {
    const box = new Box3();
    for (const { box: plan, bottomM, topM } of shapes) {
      box
        .expandByPoint(new Vector3(plan.left, plan.bottom, bottomM))
        .expandByPoint(new Vector3(plan.right, plan.top, topM));
    }
    if (box.isEmpty()) return;
    this.bounds = box.getBoundingSphere(new Sphere());
    const ground = new GridHelper(
      1.4 * Math.max(box.max.x - box.min.x, box.max.y - box.min.y),
      14,
      '#dfe3e9',
      '#dfe3e9',
    );
    ground
      .rotateX(Math.PI / 2)
      .position.copy(this.bounds.center)
      .setZ(box.min.z);
    this.show('ground', [ground]);
    if (this.isFitted) this.fit();
  }

  fit(): void {
    const { camera, controls, bounds } = this;
    const reach = bounds.radius / Math.sin((FIELD_OF_VIEW * Math.PI) / 360) / Math.min(1, camera.aspect);
    Object.assign(camera, { near: bounds.radius / 20, far: 6 * reach }).updateProjectionMatrix();
    controls.maxDistance = 4 * reach;
    controls.target.copy(bounds.center);
    camera.position.copy(bounds.center).addScaledVector(FIRST_LOOK, reach);
    this.isFitted = true;
    controls.update();
  }

  zoom(factor: number): void {
    this.isFitted = false;
    this.controls.dollyIn(1 / factor);
  }

  /** In radians. */
  turn(left: number, up: number): void {
    this.isFitted = false;
    this.controls.rotateLeft(left);
    this.controls.rotateUp(up);
  }

  /** The nearest member under a pixel of the canvas. One that is faded counts only where there is no other. */
  pick(x: number, y: number): Shape | undefined {
    const caster = new Raycaster();
    caster.setFromCamera(
      new Vector2((2 * x) / this.canvas.clientWidth - 1, 1 - (2 * y) / this.canvas.clientHeight),
      this.camera,
    );
    const [hit] = ['solid', 'faded'].flatMap((name) =>
      caster
        .intersectObjects(this.layers.get(name)?.children ?? [])
        .filter(({ instanceId }) => instanceId !== undefined),
    );
    return hit && (hit.object.userData as { shapes: Shape[] }).shapes[hit.instanceId!];
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.observer.disconnect();
    this.controls.dispose();
    [this.scene, ...this.replaced].forEach(release);
    this.renderer.dispose();
  }

  private resize(): void {
    const { clientWidth, clientHeight } = this.canvas.parentElement!;
    this.renderer.setSize(clientWidth, clientHeight);
    this.camera.aspect = clientWidth / (clientHeight || 1);
    this.camera.updateProjectionMatrix();
    if (this.isFitted) this.fit();
    this.draw();
  }

  private draw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.renderer.render(this.scene, this.camera);
      this.replaced.splice(0).forEach(release);
    });
  }
}

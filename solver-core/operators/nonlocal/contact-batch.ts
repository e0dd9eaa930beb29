import { integers } from "../../kernels/instance.ts";
import { type PowerLawKernel, powerLawKernel } from "../../kernels/power-law.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import type { Contact } from "./contact.ts";
import { INSET, type Medium, type Sampler, samplerOf } from "./medium.ts";
import { PATCH_LENGTH, type Patches } from "./patches.ts";

/** About so many points are sampled at once. */
const BATCH_POINTS = 16_384;

type Arrays =
  | "terms"
  | "products"
  | "patch"
  | "barycentric"
  | "corners"
  | "sites"
  | "ray"
  | "layers"
  | "x"
  | "y"
  | "orders"
  | "roots"
  | "sums"
  | "local";

/** Pairs with one kind of contact, which wait until the coefficients can be sampled for many of them together. */
export class ContactBatch {
  private readonly medium: Medium;
  private readonly contact: Contact;
  private readonly matrix: SparseMatrix;
  private readonly patches: Patches | undefined;
  private readonly kernel: PowerLawKernel<Arrays>;
  /** Sampled points of a pair: by centre P, site and radius. */
  private readonly perPair: number;
  /** The two elements of each pair, and its listed nodes. */
  private readonly elements: Int32Array;
  private readonly nodes: Int32Array;
  private readonly insetOrders: Sampler;
  /** Of the order and the diffusion, where there are no patches. */
  private readonly formulas: readonly Sampler[];
  private readonly radial = new Float64Array(4);
  private count = 0;

  /** With `patches`, both elements of every pair must have one. */
  constructor(medium: Medium, contact: Contact, matrix: SparseMatrix, patches?: Patches) {
    const { siteCount, terms, centres, width } = contact;
    this.medium = medium;
    this.contact = contact;
    this.matrix = matrix;
    this.patches = patches;
    this.perPair = 2 * centres.length * siteCount;
    const capacity = Math.min(Math.ceil(BATCH_POINTS / this.perPair), 4 * medium.inner);
    this.elements = new Int32Array(2 * capacity);
    this.nodes = new Int32Array(width * capacity);
    const points = capacity * this.perPair;
    this.insetOrders = samplerOf(medium.order, medium.mesh, 2 * centres.length * capacity);
    this.formulas = patches
      ? []
      : [medium.order, medium.diffusion].map((input) => samplerOf(input, medium.mesh, points));
    const products = contact.products();
    this.kernel = powerLawKernel(
      {
        terms: terms.length,
        products: products.length,
        patch: PATCH_LENGTH,
        barycentric: contact.barycentric.length,
        corners: 2 * width,
        ray: 6,
        sites: 2 * siteCount * capacity,
        layers: 4 * centres.length * capacity,
        x: points,
        y: points,
        orders: points,
        roots: points,
        sums: terms.length,
        local: products.length / terms.length,
      },
      2 * terms.length,
    );
    integers(this.kernel.arrays.terms).set(terms.flatMap(({ a, b }) => [a, b]));
    this.kernel.arrays.products.set(products);
    this.kernel.arrays.barycentric.set(contact.barycentric);
  }

  /** Says whether this filled the batch, which is then added to the matrix. */
  push(first: number, second: number, nodes: Int32Array): boolean {
    const { width } = this.contact;
    this.elements[2 * this.count] = first;
    this.elements[2 * this.count + 1] = second;
    for (let i = 0; i < width; i++) this.nodes[width * this.count + i] = nodes[i];
    const full = 2 * ++this.count === this.elements.length;
    if (full) this.flush();
    return full;
  }

  flush(): void {
    const { count, patches } = this;
    if (count === 0) return;
    for (let pair = 0; pair < count; pair++) this.placeInsets(pair);
    const insetOrders = this.sample(this.insetOrders, 2 * this.contact.centres.length * count);
    for (let pair = 0; pair < count; pair++) {
      this.placeSites(pair);
      this.placePoints(pair, insetOrders);
      if (patches) this.readPatches(pair, patches);
    }
    if (!patches) this.readFormulas(count * this.perPair);
    for (let pair = 0; pair < count; pair++) this.addLocal(pair);
    this.count = 0;
  }

  private sample(sampler: Sampler, count: number): Float64Array {
    const { x, y } = this.kernel.arrays;
    return sampler(x.subarray(0, count), y.subarray(0, count));
  }

  /** Two points beside each centre, one in each element, at which to read the order for r = 0. */
  private placeInsets(pair: number): void {
    const { mesh } = this.medium;
    const { centres, shared, dimension, width } = this.contact;
    const { x, y } = this.kernel.arrays;
    for (let k = 0, z = 2 * centres.length * pair; k < 2 * centres.length; k++, z++) {
      x[z] = y[z] = 0;
      for (let i = 0; i <= dimension; i++) {
        const node = this.nodes[width * pair + (i < shared || k % 2 === 0 ? i : i + dimension + 1 - shared)];
        const share =
          (i < shared ? (1 - INSET) * centres[k >> 1].barycentric[i] : 0) + INSET / (dimension + 1);
        x[z] += share * mesh.x[node];
        y[z] += share * mesh.y[node];
      }
    }
  }

  /** The sites are measured from the pair's first node, so that a − b keeps its digits. */
  private placeSites(pair: number): void {
    const { x, y } = this.medium.mesh;
    const { routines, at, arrays } = this.kernel;
    const { width, siteCount } = this.contact;
    const origin = this.nodes[width * pair];
    for (let i = 1; i < width; i++) {
      arrays.corners[2 * i] = x[this.nodes[width * pair + i]] - x[origin];
      arrays.corners[2 * i + 1] = y[this.nodes[width * pair + i]] - y[origin];
    }
    routines.placeSites(at.barycentric, siteCount, width, at.corners, at.sites + 16 * siteCount * pair);
  }

  /** The radial rule of each centre, and the points (1 − r)P + r·site. */
  private placePoints(pair: number, insetOrders: Float64Array): void {
    const { contact, radial, nodes, elements } = this;
    const { centres, siteCount, width } = contact;
    const { mesh } = this.medium;
    const { routines, at } = this.kernel;
    const { layers, ray } = this.kernel.arrays;
    // Two distinct elements make two ordered pairs.
    const twice = elements[2 * pair] === elements[2 * pair + 1] ? 0 : 1;
    const logSize =
      twice + Math.log2(mesh.sizes[elements[2 * pair]]) + Math.log2(mesh.sizes[elements[2 * pair + 1]]);
    for (let c = 0, layer = pair * centres.length; c < centres.length; c++, layer++) {
      const { barycentric, weight } = centres[c];
      const sigma = insetOrders[2 * layer] + insetOrders[2 * layer + 1];
      contact.radialRule(sigma, radial);
      for (let q = 0; q < 2; q++) {
        const r = radial[q];
        layers[4 * layer + q] = Math.log2(r);
        layers[4 * layer + 2 + q] =
          logSize + Math.log2(weight * radial[2 + q]) + sigma * layers[4 * layer + q];
        let baseX = r * mesh.x[nodes[width * pair]];
        let baseY = r * mesh.y[nodes[width * pair]];
        for (let i = 0; i < contact.shared; i++) {
          baseX += (1 - r) * barycentric[i] * mesh.x[nodes[width * pair + i]];
          baseY += (1 - r) * barycentric[i] * mesh.y[nodes[width * pair + i]];
        }
        ray[q] = r;
        ray[2 + q] = baseX;
        ray[4 + q] = baseY;
      }
      const z = 16 * layer * siteCount;
      routines.placePoints(at.sites + 16 * siteCount * pair, siteCount, at.ray, at.x + z, at.y + z);
    }
  }

  private readFormulas(count: number): void {
    const { orders, roots } = this.kernel.arrays;
    orders.set(this.sample(this.formulas[0], count));
    const kappa = this.sample(this.formulas[1], count);
    for (let z = 0; z < count; z++) roots[z] = Math.sqrt(kappa[z]);
  }

  private readPatches(pair: number, patches: Patches): void {
    const { routines, at, arrays } = this.kernel;
    const { centres, siteCount, firstSites } = this.contact;
    for (let side = 0; side < 2; side++) {
      arrays.patch.set(patches[this.elements[2 * pair + side]]!);
      const count = 2 * (side === 0 ? firstSites : siteCount - firstSites);
      for (let c = 0; c < centres.length; c++) {
        const z = 8 * (pair * this.perPair + 2 * (c * siteCount + side * firstSites));
        routines.evaluatePatch(at.patch, at.x + z, at.y + z, count, at.orders + z, at.roots + z);
      }
    }
  }

  private addLocal(pair: number): void {
    const { routines, at, arrays } = this.kernel;
    const { terms, siteCount, centres, dimension, width } = this.contact;
    routines.sumTouching(
      at.c,
      at.terms,
      terms.length,
      at.sites + 16 * siteCount * pair,
      siteCount,
      at.layers + 32 * centres.length * pair,
      centres.length,
      at.orders + 8 * this.perPair * pair,
      at.roots + 8 * this.perPair * pair,
      dimension,
      at.sums,
    );
    const local = arrays.local.fill(0);
    routines.addImage(local.length, terms.length, 1, at.products, 8 * terms.length, at.sums, at.local);
    const { nodes, matrix } = this;
    for (let i = width * pair, end = i + width, k = 0; i < end; i++) {
      matrix.add(nodes[i], nodes[i], local[k++]);
      for (let j = i + 1; j < end; j++, k++) {
        matrix.add(nodes[i], nodes[j], local[k]);
        matrix.add(nodes[j], nodes[i], local[k]);
      }
    }
  }
}

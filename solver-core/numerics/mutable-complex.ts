/** A complex number that each operation overwrites and returns, so that a long loop allocates nothing. */
export class MutableComplex {
  // Not 0, which the engine would store as an integer and then have to convert.
  re = Number.NaN;
  im = Number.NaN;

  set(re: number, im = 0): this {
    this.re = re;
    this.im = im;
    return this;
  }

  /** Becomes factor·z + shift. */
  from(z: MutableComplex, factor = 1, shift = 0): this {
    return this.set(factor * z.re + shift, factor * z.im);
  }

  /** Adds factor·z. */
  add(z: MutableComplex, factor = 1): this {
    return this.set(this.re + factor * z.re, this.im + factor * z.im);
  }

  times(z: MutableComplex): this {
    return this.set(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }

  invert(): this {
    const scale = 1 / (this.re * this.re + this.im * this.im);
    return this.set(this.re * scale, -this.im * scale);
  }

  /** The principal root, of a number whose real part is positive. */
  sqrt(): this {
    const re = Math.sqrt((Math.sqrt(this.re * this.re + this.im * this.im) + this.re) / 2);
    return this.set(re, this.im / (2 * re));
  }

  exp(): this {
    const size = Math.exp(this.re);
    return this.set(size * Math.cos(this.im), size * Math.sin(this.im));
  }
}

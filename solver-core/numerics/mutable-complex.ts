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

  // The operations write their fields themselves: a call that is not inlined would box its numbers.

  /** Becomes factor·z + shift. */
  from(z: MutableComplex, factor = 1, shift = 0): this {
    this.re = factor * z.re + shift;
    this.im = factor * z.im;
    return this;
  }

  /** Adds factor·z. */
  add(z: MutableComplex, factor = 1): this {
    this.re += factor * z.re;
    this.im += factor * z.im;
    return this;
  }

  times(z: MutableComplex): this {
    const re = this.re * z.re - this.im * z.im;
    this.im = this.re * z.im + this.im * z.re;
    this.re = re;
    return this;
  }

  invert(): this {
    const scale = 1 / (this.re * this.re + this.im * this.im);
    this.re *= scale;
    this.im *= -scale;
    return this;
  }

  /** The principal root, of a number whose real part is positive. */
  sqrt(): this {
    this.re = Math.sqrt((Math.sqrt(this.re * this.re + this.im * this.im) + this.re) / 2);
    this.im /= 2 * this.re;
    return this;
  }

  exp(): this {
    const size = Math.exp(this.re);
    this.re = size * Math.cos(this.im);
    this.im = size * Math.sin(this.im);
    return this;
  }
}

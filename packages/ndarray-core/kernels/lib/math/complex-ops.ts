// The complex functions of one operand, for `ComplexFunction`.
import { scaled } from './complex';
import {
  complexExp,
  complexExpm1,
  complexLog,
  complexLog1p,
  complexSqrt,
} from './complex-elementary';
import {
  complexCos,
  complexCosh,
  complexSin,
  complexSinh,
  complexTan,
  complexTanh,
} from './complex-hyperbolic';
import {
  complexArccos,
  complexArccosh,
  complexArcsin,
  complexArcsinh,
  complexArctan,
  complexArctanh,
} from './complex-inverse';
import { LN2, LOG2_E, LOG10_E } from './constants';

/** The base of a function that cannot overflow: any infinity from finite parts is at a pole. */
class WithPoles {
  hasPoles(): void {}
}

/** The base of a function that has no zeros in the finite plane. */
class NeverZero {
  isNeverZero(): void {}
}

export class Sqrt {
  of(z: v128): v128 {
    return complexSqrt(z);
  }
}

export class Exp extends NeverZero {
  of(z: v128): v128 {
    return complexExp(z);
  }
}

export class Exp2 extends NeverZero {
  of(z: v128): v128 {
    return complexExp(scaled(z, LN2));
  }
}

export class Expm1 {
  of(z: v128): v128 {
    return complexExpm1(z);
  }
}

export class Log extends WithPoles {
  of(z: v128): v128 {
    return complexLog(z);
  }
}

export class Log2 extends WithPoles {
  of(z: v128): v128 {
    return scaled(complexLog(z), LOG2_E);
  }
}

export class Log10 extends WithPoles {
  of(z: v128): v128 {
    return scaled(complexLog(z), LOG10_E);
  }
}

export class Log1p extends WithPoles {
  of(z: v128): v128 {
    return complexLog1p(z);
  }
}

export class Sin {
  of(z: v128): v128 {
    return complexSin(z);
  }
}

export class Cos {
  of(z: v128): v128 {
    return complexCos(z);
  }
}

export class Tan {
  of(z: v128): v128 {
    return complexTan(z);
  }
}

export class Arcsin {
  of(z: v128): v128 {
    return complexArcsin(z);
  }
}

export class Arccos {
  of(z: v128): v128 {
    return complexArccos(z);
  }
}

export class Arctan extends WithPoles {
  of(z: v128): v128 {
    return complexArctan(z);
  }
}

export class Sinh {
  of(z: v128): v128 {
    return complexSinh(z);
  }
}

export class Cosh {
  of(z: v128): v128 {
    return complexCosh(z);
  }
}

export class Tanh {
  of(z: v128): v128 {
    return complexTanh(z);
  }
}

export class Arcsinh {
  of(z: v128): v128 {
    return complexArcsinh(z);
  }
}

export class Arccosh {
  of(z: v128): v128 {
    return complexArccosh(z);
  }
}

export class Arctanh extends WithPoles {
  of(z: v128): v128 {
    return complexArctanh(z);
  }
}

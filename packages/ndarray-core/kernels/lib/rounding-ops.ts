// Integers are whole already, and pass unchanged.

export class Floor {
  // @inline
  vector<T>(a: v128): v128 {
    if (isFloat<T>()) return v128.floor<T>(a);
    else return a;
  }

  isExact(): void {}
}

export class Ceil {
  // @inline
  vector<T>(a: v128): v128 {
    if (isFloat<T>()) return v128.ceil<T>(a);
    else return a;
  }

  isExact(): void {}
}

export class Trunc {
  // @inline
  vector<T>(a: v128): v128 {
    if (isFloat<T>()) return v128.trunc<T>(a);
    else return a;
  }

  isExact(): void {}
}

export class Rint {
  // @inline
  vector<T>(a: v128): v128 {
    if (isFloat<T>()) return v128.nearest<T>(a);
    else return a;
  }

  isExact(): void {}
}

"""Runs source text and bytecode, and keeps the global variables."""

import __future__

import ast
import builtins
import functools
import importlib.util
import itertools
import keyword
import marshal
import sys
import textwrap
from types import CodeType, FunctionType, ModuleType
from typing import Any

_FILE = "<string>"
_PYC_HEADER_BYTES = 16
_globals = vars(sys.modules["__main__"])
_module_numbers = itertools.count(1)


def _dedent(source: str) -> str:
    # Only if need be, since dedent also empties the blank lines inside string literals.
    first = next((line for line in source.splitlines() if line.strip()), "")
    return textwrap.dedent(source) if first[:1].isspace() else source


class _ForFunctionBody(ast.NodeTransformer):
    """Rewrites the statements that a module allows, but a function with globals does not."""

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST:
        if node.module == "__future__":
            return ast.Pass()
        if node.names[0].name != "*":
            return node
        return ast.parse(f"exec({ast.unparse(node)!r}, globals())").body[0]

    def visit_AnnAssign(self, node: ast.AnnAssign) -> ast.AST:
        node.simple = 0
        return node

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        return node


def _compile_function(names: tuple[str, ...], body: list[ast.stmt], flags: int) -> CodeType:
    module = ast.parse(f"def _({', '.join(names)}): pass")
    definition = module.body[0]
    assert isinstance(definition, ast.FunctionDef)
    definition.body = body or definition.body
    code = compile(ast.fix_missing_locations(module), _FILE, "exec", flags)
    inner = next(constant for constant in code.co_consts if isinstance(constant, CodeType))
    return inner.replace(co_name="<module>")


@functools.lru_cache(maxsize=256)
def _compile(source: str, mode: str, names: tuple[str, ...], is_template: bool) -> CodeType:
    """With `names`, the code of a function of them, in which every other name is global.

    Unlike the locals of `exec`, parameters are seen by the lambdas and functions inside.
    """
    source = source.strip() if mode == "eval" else _dedent(source)
    code = compile(source, _FILE, mode)
    if not names:
        return code
    for name in names:
        if not name.isidentifier() or keyword.iskeyword(name):
            raise ValueError(f"{name!r} cannot name a Python variable")
    tree = ast.parse(source, _FILE, mode)
    if is_template and set(names) - {n.id for n in ast.walk(tree) if isinstance(n, ast.Name)}:
        raise SyntaxError(
            "an interpolated value is an object: it cannot be in a string, a name or a comment"
        )
    body: list[ast.stmt]
    if isinstance(tree, ast.Expression):
        body = [ast.Return(tree.body)]
    else:
        body = _ForFunctionBody().visit(tree).body
    flags = code.co_flags & __future__.annotations.compiler_flag
    code = _compile_function(names, body, flags)
    # Not `names`, which Python normalises: a micro sign becomes the letter mu.
    parameters = set(code.co_varnames[: code.co_argcount])
    bound = sorted({*code.co_varnames, *code.co_cellvars} - parameters)
    return _compile_function(names, [ast.Global(bound), *body], flags) if bound else code


def execute(source: str, mode: str, is_template: bool, names: list[str], *values: object) -> Any:
    code = _compile(source, mode, tuple(names), is_template)
    return FunctionType(code, _globals)(*values) if names else eval(code, _globals)


def compile_lambda(source: str) -> Any:
    tree = ast.parse(source.strip(), _FILE, "eval")
    if not isinstance(tree.body, ast.Lambda):
        raise SyntaxError("expected a lambda, such as 'lambda x: x + 1'")
    return eval(compile(tree, _FILE, "eval"), _globals)


def _load_bytecode(pyc: bytes) -> CodeType:
    if not pyc.startswith(importlib.util.MAGIC_NUMBER):
        raise ImportError(f"these bytes are not a .pyc file of Python {sys.version.split()[0]}")
    code = marshal.loads(pyc[_PYC_HEADER_BYTES:])
    if not isinstance(code, CodeType):
        raise ImportError("this .pyc file holds no code")
    return code


def create_module(contents: str | bytes, name: str | None) -> ModuleType:
    name = name or f"ndkit_module_{next(_module_numbers)}"
    if isinstance(contents, str):
        code = compile(_dedent(contents.removeprefix("\ufeff")), f"<{name}>", "exec")
    else:
        code = _load_bytecode(contents)
    previous = sys.modules.get(name)
    module = sys.modules[name] = ModuleType(name)
    try:
        exec(code, vars(module))
    except BaseException:
        sys.modules.pop(name, None)
        if previous is not None:
            sys.modules[name] = previous
        raise
    return module


def get_global(name: str) -> object:
    return _globals[name] if name in _globals else vars(builtins)[name]


def set_global(name: str, value: object) -> None:
    _globals[name] = value


def del_global(name: str) -> None:
    del _globals[name]

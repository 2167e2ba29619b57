"""Random bc programs that end soon, and that keep clear of the differences which calx-bc(1) lists."""
import re

VARIABLES = "x y z total n_1".split()
MARKS = "+ - * / % ( ) { } [ ] , ; = == < ! && ++ 7 x if else while define auto print break return $ \n".split(" ")


class Programs:
    def __init__(self, random):
        self.random = random
        self.functions = []
        self.counters = 0
        self.standard = False

    def one(self, *choices):
        """Calls one of the (weight, function) pairs."""
        return self.random.choices([call for _, call in choices], [weight for weight, _ in choices])[0]()

    def digits(self, alphabet="0123456789"):
        return "".join(self.random.choices(alphabet, k=self.random.choice([1, 1, 1, 2, 2, 3, 6, 9, 17, 19, 20, 45])))

    def number(self):
        return self.one(
            (8, lambda: str(self.random.randrange(12))),
            (5, self.digits),
            (8, lambda: f"{self.digits()}.{self.digits()}"),
            (3, lambda: f".{self.digits('0000123456789')}"),
            (1, lambda: f"{self.digits('01ACFZ')}.{self.digits('019AF')}"[:self.random.randrange(1, 12)]),
            (1, lambda: self.random.choice(["0.000", "1.00", "9223372036854775807", "92233720368547758.08", "1\\\n2"])))

    def target(self):
        return self.one(
            (8, lambda: self.random.choice("xyz" if self.standard else VARIABLES)),
            (3, lambda: f"{self.random.choice('abx')}[{self.random.choice(['0', '1', '2.5', '2000', 'k++', '-1'])}]"),
            (0.5, lambda: self.random.choice(["last", "."])))

    def call(self, depth):
        if not self.functions:
            return "o(1)"
        name, parameters = self.random.choice(self.functions)
        arguments = [self.random.choice(["a[]", "b[]"]) if "[" in p else self.expression(depth) for p in parameters]
        return f"{name}({', '.join(arguments)})"

    def expression(self, depth=3):
        if depth == 0:
            return self.one((3, self.number), (2, self.target))

        def inner():
            return self.expression(self.random.randrange(depth))

        choice = self.random.choice
        return self.one(
            (12, lambda: f"{inner()} {choice('++--**//%')} {inner()}"),
            (2, lambda: f"{inner()} {choice(['<', '<=', '>', '>=', '==', '!=', '&&', '||'])} {inner()}"),
            (3, lambda: f"({inner()})"),
            (2, lambda: f"{choice('--!')} {inner()}"),
            # Adding zero removes the negative zero that GNU's power can give.
            (2, lambda: f"(({self.number()} {choice('+-')} 2) ^ {choice('0 2 3 7 -1 -3 2.5'.split())} + 0)"),
            (2, lambda: f"{choice(['sqrt', 'sqrt', 'length', 'scale'])}({inner()})"),
            (1, lambda: choice([f"{self.target()}++", f"--{self.target()}", "scale", "ibase", "obase"])),
            (1, lambda: f"{self.target()} {choice(['=', '+=', '-=', '/=', '%='])} {self.expression(0)}"),
            (2, lambda: self.call(depth - 1)))

    def setting(self):
        choice = self.random.choice
        return self.one(
            (6, lambda: f"scale = {choice(['0', '0', '1', '2', '6', 'A', 'I', 'J', 'K', 'Z', 'Z+Z', '2.5', '-1'])}"),
            (2, lambda: f"obase = {choice(['2', '3', '8', 'A', 'A', 'A', 'G', 'H', 'A*A', 'A^3+1', '1'])}"),
            (2, lambda: f"ibase = {choice(['2', '8', 'A', 'A', 'A', 'G', 'Z+1', '1'])}"))

    def string(self):
        pieces = ["a", " ", "é", "\\n", "\\q", "\\\\", "\\z", "\\t", "\n", "#", "/*", "some longer words " * 2]
        return '"' + "".join(self.random.choices(pieces, k=self.random.randrange(5))) + '"'

    def loop(self, depth, within):
        self.counters += 1
        i, body = f"i{self.counters}", self.body(depth, within | {"loop"})
        i = "ijmn"[depth] if self.standard else i
        heads = [f"while ({i}++ < 2)", f"for (; ++{i} <= 2;)"]
        if not (self.standard and "function" in within):  # or it might set back its caller's counter
            heads += [f"for ({i} = 0; {i} < 3; {i}++)"] * 2
        return self.random.choice(heads) + body

    def body(self, depth, within):
        return self.one((2, lambda: self.random.choice(" \n") + self.statement(depth - 1, within)),
                        (3, lambda: f" {{ {self.statements(depth - 1, within)} }}"))

    def statement(self, depth, within):
        return self.one(
            (10, self.expression),
            (5, lambda: f"{self.target()} = {self.expression()}"),
            (3, self.setting),
            (1, self.string),
            (2, lambda: f"print {self.expression(1)}, {self.string()}"),
            (2 * bool(depth), lambda: f"if ({self.expression(2)}){self.body(depth, within)}"),
            (1 * bool(depth), lambda: f"if ({self.expression(2)}) {self.expression(1)} else{self.body(depth, within)}"),
            (2 * bool(depth), lambda: self.loop(depth, within)),
            (2 * ("loop" in within) + 0.05, lambda: self.random.choice(["break", "continue"])),
            (3 * ("function" in within), lambda: self.random.choice(["return", f"return ({self.expression(2)})"])),
            (0.03, lambda: self.random.choice(["halt", "quit"])))

    def statements(self, depth, within):
        parts = [self.statement(depth, within) for _ in range(self.random.randint(1, 3))]
        return self.random.choice(["; ", "; ", "\n", " /* a\nb */ ;", " # c\n"]).join(parts)

    def definition(self):
        name = "fghpqrstuvw"[len(self.functions)]
        names = self.random.sample(["x", "y", "z", self.random.choice(["a[]", "*a[]"])], 4)
        parameters, autos = names[:self.random.randrange(3)], self.random.choice([[], names[2:3], ["b[]"]])
        declared = f"auto {', '.join(autos).replace('*', '')}\n" if autos else ""
        void = self.random.choice(["void "] + [""] * 7)
        text = f"define {void}{name}({', '.join(parameters)}) {{\n{declared}{self.statements(2, {'function'})}\n}}"
        self.functions.append((name, parameters))
        return text

    def spoil(self, text):
        """Drops or adds a token. Loops are left whole, or they might never end."""
        tokens = re.findall(r'"[^"]*"|/\*.*?\*/|(?:[\w.]|\\\n)+|.', text, re.S)
        if {"for", "while", "^"} & set(tokens) or re.search(r"scale =|[io]base =", text):
            return text
        at = self.random.randrange(len(tokens))
        tokens[at] = self.random.choice([" ", f"{tokens[at]} {self.random.choice(MARKS).replace('while', '')} "])
        return "".join(tokens)

    def program(self, standard=False):
        self.functions, self.standard = [], standard
        units = [self.one((1, self.definition), (5, lambda: self.statements(2, set()))) for _ in range(10)]
        return "".join((self.spoil(unit) if self.random.random() < 0.15 else unit) + "\n" for unit in units)

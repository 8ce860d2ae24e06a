"""Writes random flowcharts and state diagrams that Mermaid accepts."""

import itertools
import random

COLORS = ["#ff0000", "#00aa00", "#0000ff", "#ffaa00"]
WORDS = ["go", "Note", "end note x", "2 * 3", "snake_case", "*.txt", "_build", "é", "1.5", "a, b"]
WORDS += ["#quot;", "#9829;", "#colon;", "#lpar;", "#amp;", "x<br>y", "C#bsol;Temp", "50%"]
EMPHASIS = ["**bold**", "*slanted*", "_also_", "__strong__", "***both***"]
NODES = ["a", "b", "c", "d-1", "e.f", "7", "Ünï", "End", "endless"]
BRACKETS = ["[]", "()", "{}", "([])", "[[]]", "[()]", "(())", "((()))", "{{}}", "[//]", "[\\/]"]
LINES = ["-->", "--->", "---", "==>", "===", "-.->", "-..-", "~~~", "--o", "--x", "<-->", "o--o"]
LINES += ["x--x", "o-->", "x--o", "<--x", "<==>", "<-.->"]


class Writer(random.Random):
    def text(self, words=WORDS):
        return " ".join(self.choices(words, k=self.randint(1, 3)))

    def marked_text(self):
        return self.text([word for word in WORDS if word[0] not in "*_"] + EMPHASIS)

    def maybe(self, text, chance=0.3):
        return text if self.random() < chance else ""

    def css(self, name):
        return f"{name}:{self.choice(COLORS)}" + self.maybe(",stroke-width:2px")


class Flowchart(Writer):
    def write(self):
        self.groups, self.links, self.link_ids = [], 0, []
        lines = [self.choice(["flowchart", "graph"]) + " " + self.choice(["TD", "TB", "LR", "BT"])]
        lines += [self.maybe("accTitle: z"), self.node(self.choice(NODES)), *self.statements(0)]
        # Mermaid has rules of its own for a style that is given twice.
        styled = self.sample(["a", "b", "c", "fresh", *self.groups], 2)
        lines += [f"style {name} {self.css('fill')}" + self.maybe(";") for name in styled]
        lines += [f"classDef {name} {self.css('fill')}" for name in self.some(["default", "node"])]
        lines += [f"classDef k {self.css('fill')}", f"classDef line {self.css('stroke')}"]
        lines += [f"class {name} line" for name in self.some([*self.link_ids, "L_a_b_0"])]
        lines += [f"{name}@{{ animate: true }}" for name in self.some(self.link_ids)]
        if self.links:
            lines += [self.maybe(f"linkStyle {self.randrange(self.links)} {self.css('stroke')}")]
        return "\n".join(lines) + "\n"

    def some(self, names):
        return [name for name in names if self.random() < 0.4]

    def statements(self, depth):
        lines = []
        for _ in range(self.randint(1, 4)):
            kind = self.random()
            if kind < 0.2 and depth < 2:
                lines += self.subgraph(depth)
            elif kind < 0.3:
                lines += [self.choice(["%% a --> z", "direction RL", "class a,b k"])]
            else:
                lines += [self.chain() + self.maybe(";")]
        return lines

    def subgraph(self, depth):
        name = f"s{self.randrange(10**6)}"
        heading = self.choice([name, f'{name} ["{self.text()}"]', "Two words", '"In quotes"'])
        lines = [f"subgraph {heading}", f"in_{name}", *self.statements(depth + 1), "end"]
        self.groups.append(name if name in heading else f"subGraph{len(self.groups)}")
        return lines

    def label(self):
        return self.choice(
            [f'"{self.text()}"', f'"`{self.marked_text()}`"', "plain words", "one\n two"]
        )

    def node(self, name):
        kind = self.random()
        if kind < 0.3:
            pair = self.choice(BRACKETS)
            name += pair[: len(pair) // 2] + self.label() + pair[len(pair) // 2 :]
        elif kind < 0.4:
            forms = [' shape: cyl, label: "x, y" ', "\n label: one, two\n shape: hex\n"]
            forms += [" label: 'it''s' ", "\n label: |\n  one\n  two\n shape: rect\n"]
            return name + "@{" + self.choice(forms) + "}"
        return name + self.maybe(":::k", 0.1)

    def link(self):
        start = ""
        if self.random() < 0.2:
            self.link_ids.append(f"e{len(self.link_ids)}")
            start = self.link_ids[-1] + "@"
        if self.random() < 0.2:
            form = self.choice(["-- {} -->", "== {} ==>", "-. {} .->", "-- {} ---", "<-- {} -->"])
            return start + form.format(self.label())
        return start + self.choice(LINES) + self.maybe(f"|{self.label()}|")

    def chain(self):
        sizes = [self.choice([1, 1, 1, 2]) for _ in range(self.randint(1, 3))]
        self.links += sum(before * after for before, after in itertools.pairwise(sizes))
        lists = [" & ".join(map(self.node, self.sample(NODES, size))) for size in sizes]
        return lists[0] + "".join(f" {self.link()} {nodes}" for nodes in lists[1:])


class StateDiagram(Writer):
    def write(self):
        self.composites = 0
        lines = ["stateDiagram-v2", self.maybe(f"{self.word('direction')} LR")]
        lines += [f"{self.word('classDef')} k {self.css('fill')}"]
        lines += [self.maybe(f"{self.word('class')} a, nowhere k")]
        lines += [self.maybe(f"{self.word('style')} b,nowhere {self.css('fill')}")]
        lines += [self.maybe(f"{self.word('state')} f {self.word('<<fork>>')}\nf --> a")]
        return "\n".join([*lines, "a --> b", *self.statements(0)]) + "\n"

    def word(self, keyword):
        return self.choice([keyword, keyword.upper(), keyword.title()])

    def state(self):
        return self.choice(["a", "b", "c", "Idle", "States", "Notes", "é"])

    def statements(self, depth):
        return [line for _ in range(self.randint(1, 5)) for line in self.statement(depth)]

    def statement(self, depth):
        word, state, text = self.word, self.state(), self.marked_text()
        side = word(self.choice(["left of", "right of"]))
        if depth < 2 and self.random() < 0.15:
            return self.composite(depth)
        return self.choice(
            [
                [f"{state} --> {self.state()}" + self.maybe(f" : {text}", 0.5)],
                [f"[*] --> {state}" + self.maybe(" # a comment")],
                [f"{state}-->[*]" + self.maybe(" %% a comment")],
                [f"{state} : {text}"],
                [f'{state} : "{text}"'],
                [f'{word("state")} "{text}" {word("as")} {state}'],
                [f"{word('state')} lonely", "a"],
                [f"{word('note')} {side} {state} : {text}"],
                [f"{word('note')} {side} {state}", f"  we send notes {text}", word("end note")],
            ]
        )

    def composite(self, depth):
        self.composites += 1
        name = f"S{self.composites}"
        lines = [f"{self.word('state')} {name} {{", f"in_{name}", *self.statements(depth + 1)]
        if self.random() < 0.4:
            lines += ["--", f"also_in_{name}", *self.statements(depth + 1)]
        return [*lines, "}"]

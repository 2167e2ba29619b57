"""Writes a table with a known sum in a random style, as some program might have exported it."""
import csv
import io
from dataclasses import dataclass
from decimal import Decimal

TEXTS = ["Tea", "Green tea", "Route 66", "Desk, oak", '5" disk', "a;b", "x|y", "Café", "two\nlines", "12", "Amount",
         "Sum up Ltd", "#7", "1,5", "", "2024-01-02", 'say "hi"', "-"]
TITLES = ["Statement for May", "Account{0}123", "Period{0}2024-01-01{0}2024-02-01", "Balance: 1,234.50; as of today",
          "# exported", 'Report "A"', "Amount{0}99"]
FOOTERS = ["This is no advice.", "Page 1 of 1", "Printed{0}2024-02-01", "Errors, and omissions, are excepted"]
LABELS = ["Total", "TOTAL", "Grand total", "Summe", "Gesamt:", "Totaal", "Transactions Total", "Sous-total"]
MONEY = ["{}", "{}", "{}", "${}", "{} €", "EUR {}", "{} SEK", "£{}"]
NEGATIVES = ["-{}", "-{}", "({})", "{}-"]


@dataclass
class Table:
    text: str
    data: bytes
    total: Decimal
    column: int
    is_plain: bool  # nothing in it could be read two ways, so it must be summed


def spelling(random):
    """A function that spells amounts, and whether they always show their decimal mark."""
    point, group = random.choice([(".", ""), (".", ","), (",", ""), (",", "."), (",", " "), (".", "'"), (",", "\xa0")])
    money, negative = random.choice(MONEY), random.choice(NEGATIVES)
    money = "{} €" if point == "," and money[0] in "$£" else money
    places = random.choice([0, 2, 2, 2, 3])

    def spell(amount):
        digits = f"{abs(amount):,.{places}f}".translate(str.maketrans({".": point, ",": group}))
        return negative.format(money.format(digits)) if amount < 0 else money.format(digits)
    return spell, places


def make_rows(random, width, column):
    spell, places = spelling(random)
    amounts = [Decimal(random.randint(-10**size, 10**size)).scaleb(-places)
               for size in random.choices(range(2, 10), k=random.choice([1, 2, 3, 8, 30]))]
    rows = [[spell(amount) if at == column else random.choice(TEXTS) for at in range(width)] for amount in amounts]
    if random.random() < 0.4:
        total = [spell(sum(amounts)) if at == column else "" for at in range(width)]
        total[random.choice([at for at in range(width) if at != column])] = random.choice(LABELS)
        rows.insert(random.choice([0, len(rows), len(rows)]), total)
    return rows, sum(amounts), places


def write(random, rows, separator):
    out = io.StringIO()
    quoting = random.choice([csv.QUOTE_MINIMAL, csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    trailing = [""] * (random.random() < 0.2)
    csv.writer(out, delimiter=separator, quoting=quoting, lineterminator="\n").writerows(row + trailing for row in rows)
    return out.getvalue()


def random_table(random):
    width = random.randint(2, 6)
    column, separator = random.randrange(width), random.choice(",,;;\t|")
    rows, total, places = make_rows(random, width, column)
    header = ["Amount" if at == column else f"Field {'ABCDEF'[at]}" for at in range(width)]
    titles = "".join(title.format(separator) + "\n" for title in random.sample(TITLES, random.choice([0, 0, 1, 3])))
    footer = "\n" + random.choice(FOOTERS).format(separator) + "\n" if random.random() < 0.3 else ""
    text = titles + "\n" * bool(titles and random.random() < 0.6) + write(random, [header, *rows], separator) + footer
    encoding = random.choice(["utf-8", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32-be", "cp1252"])
    data = text.replace("\n", random.choice(["\n", "\n", "\r\n", "\r"])).encode(encoding)
    return Table(text, data, total, column + 1, places == 2 and not footer)

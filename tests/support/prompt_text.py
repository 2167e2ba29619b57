"""The text of a manual page, as a reader sees it."""
import re


def plain(roff):
    named = {"\\(ha": "^", "\\(ti": "~", "\\(aq": "'", "\\(ga": "`", "\\(dq": '"', "\\-": "-", "\\e": "\\"}
    return re.sub(r"\\\[u(\w+)\]|\\\(..|\\f.|\\.",
                  lambda match: chr(int(match[1], 16)) if match[1] else named.get(match[0], ""), roff)

"""The Pynini grammars. Each module offers `grammars()`; `python -m rules.build` compiles them."""

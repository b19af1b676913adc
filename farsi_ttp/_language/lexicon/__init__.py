"""The lexicon: its rows, the stems made of them, and the trie that holds those."""

"""The analysis stage: every reading that a spelling has, whatever its neighbours."""

"""Baseline files: tables, Trimble Data Exchange, DynAdjust's DNA and DynaML, STAR*NET, and RTKLIB."""

"""Baseline files: tables, Trimble Data Exchange, DynAdjust's DNA and DynaML, and RTKLIB solutions."""

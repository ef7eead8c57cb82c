"""Convert library catalogue records between MARC 21, UNIMARC and the Sudoc's format."""

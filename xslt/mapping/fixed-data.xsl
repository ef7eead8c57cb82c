<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads a MARC 21 008 that may be damaged. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <!-- An 008 as far as its positions can be trusted. Where blanks were squeezed out, the first date
       is still in place, and the language stands near the end. -->
  <xsl:function name="cw:fixed-data" as="xs:string">
    <xsl:param name="data" as="xs:string"/>
    <xsl:sequence select="
        if (string-length($data) eq 40 or $is-authority or matches($data, '^.{35}[a-z]{3}.{0,2}\s*$')) then $data
        else substring(replace($data, '^(.{11}([\du ]{4}[a-z]{2}[a-z ])?).*$', '$1') || '|||||||||||||||||||||||||||||||||||', 1, 35)
          || (if (matches($data, '^.{18,}[ \d|][a-z]{3} ?[a-z ]?$')) then replace($data, '^.*[ \d|]([a-z]{3}) ?[a-z ]?$', '$1') else '')"/>
  </xsl:function>

  <xsl:function name="cw:fixed-language" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="substring($record/f008[1] ! cw:fixed-data(string(.)), 36, 3)"/>
  </xsl:function>

</xsl:stylesheet>

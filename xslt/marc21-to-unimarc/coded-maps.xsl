<?xml version="1.0" encoding="UTF-8"?>
<!-- Coordinates of 034, which UNIMARC 123 takes only as a hemisphere, degrees, minutes and seconds. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <!-- The argument gives the hemispheres, the positive one first. Decimal forms are rounded to the second. -->
  <xsl:function name="value:coordinate" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="given" as="xs:string" select="lower-case($value)"/>
    <xsl:variable name="digits" as="xs:string" select="replace($given, '^[nsew+\-]', '')"/>
    <xsl:variable name="whole" as="xs:integer" select="string-length(substring-before($digits || '.', '.'))"/>
    <xsl:variable name="hemisphere" as="xs:string" select="
        substring($argument, if (matches($given, '^[sw\-]')) then 2 else 1, 1)"/>
    <xsl:sequence select="
        if (not(matches($digits, '^(\d{1,3}|\d{5}|\d{7})(\.\d+)?$'))) then ()
        else if ($whole eq 7 and not(contains($digits, '.'))) then $hemisphere || $digits
        else if ($whole lt 7 and $whole gt 3 and not(contains($digits, '.'))) then ()
        else
          let $seconds := xs:integer(round(
            if ($whole le 3) then number($digits) * 3600
            else number(substring($digits, 1, 3)) * 3600 + (
              if ($whole eq 5) then number(substring($digits, 4)) * 60 else number(substring($digits, 4, 2)) * 60 + number(substring($digits, 6)))))
          return (
            $hemisphere || format-integer($seconds idiv 3600, '000') || format-integer($seconds idiv 60 mod 60, '00') || format-integer($seconds mod 60, '00'),
            'code-approximated')"/>
  </xsl:function>

  <xsl:function name="test:several-scales" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="exists($subfields[starts-with(., 'b')][2])"/>
  </xsl:function>

</xsl:stylesheet>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard numbers, in either direction. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <xsl:function name="rule:number-and-qualifier" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:apply($field, $plan, cw:with-qualifiers-apart($subfields))"/>
  </xsl:function>

  <!-- "0394541545 (pbk.)" is a number and a qualifier. A wrong number among others keeps its qualifier,
       which would otherwise seem to belong to them all. -->
  <xsl:function name="cw:with-qualifiers-apart" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="numbers" as="xs:string" select="if (exists($subfields[contains('ayz', cw:code(.))][2])) then 'a' else 'ayz'"/>
    <xsl:sequence select="
        for $subfield in $subfields
        return
          if (contains($numbers, cw:code($subfield)) and (contains($subfield, '(') or contains($subfield, ' ')))
          then cw:number-then-qualifiers($subfield) else $subfield"/>
  </xsl:function>

  <xsl:function name="cw:number-then-qualifiers" as="xs:string+">
    <xsl:param name="subfield" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*" select="
        tokenize(replace(normalize-space($subfield), '^(. ?(?:IS[BSM]N ?)?M?[\d\-]{7,}[\dXx]) ?(\(.+| [\p{L}\[].+)$', '$1&#9;$2'), '&#9;')"/>
    <xsl:sequence select="
        if (count($parts) eq 1) then $subfield
        else ($parts[1], tokenize(cw:without-end-mark(normalize-space($parts[2])), '\) ?\(')
          ! ((if ($source-format eq 'marc21') then 'q' else 'b') || cw:unwrapped(., '()')))"/>
  </xsl:function>

  <!-- Both formats generate the label ISSN for display, and write the hyphen. -->
  <xsl:function name="value:issn" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if (string-length($value) eq 9 and substring($value, 5, 1) eq '-') then upper-case($value)
        else if (matches($value, '^\(?(ISSN:? ?)?\d{4}[\- ]?\d{3}[\dX]\)?[.,]?$', 'i'))
        then upper-case(replace($value, '^\D*(\d{4}).?(\d{3}.)\)?[.,]?$', '$1-$2'))
        else $value"/>
  </xsl:function>

</xsl:stylesheet>

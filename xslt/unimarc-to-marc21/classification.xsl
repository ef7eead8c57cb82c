<?xml version="1.0" encoding="UTF-8"?>
<!-- Classification to MARC 21: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule">

  <!-- MARC 21 writes edition/language for Dewey and UDC, and scheme/edition for the others, in one subfield. -->
  <xsl:function name="rule:edition-and-language" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="pair" as="xs:string+" select="if ($plan('to') eq '084') then ('2', 'v') else ('v', 'z')"/>
    <xsl:variable name="first" as="xs:string?" select="cw:values($subfields, $pair[1])[1] ! normalize-space()[.]"/>
    <xsl:variable name="second" as="xs:string?" select="cw:values($subfields, $pair[2])[1] ! normalize-space()[.]"/>
    <xsl:variable name="is-abridged" as="xs:boolean" select="$pair[1] eq 'v' and ends-with($first, 'a') and matches($first, '\da$')"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          if (empty($first) or (empty($second) and not($is-abridged))) then $subfields
          else ($subfields[not(. = $pair ! (. || cw:first($field, .)))],
            $pair[1] || string-join((if ($is-abridged) then substring($first, 1, string-length($first) - 1) else $first, $second), '/')))"/>
  </xsl:function>

</xsl:stylesheet>

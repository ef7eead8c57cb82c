<?xml version="1.0" encoding="UTF-8"?>
<!-- What both directions need to know of a field. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:test="urn:crosswalk:test">

  <!-- In an authority record, $0 is a phrase such as "Voir aussi". -->
  <xsl:function name="cw:sudoc-link-code" as="xs:string">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="if (starts-with($tag, '4') and not($is-authority)) then '0' else '3'"/>
  </xsl:function>

  <!-- Few fields have a sort mark, and this is much quicker than a pattern for each subfield. -->
  <xsl:function name="test:sudoc-marked" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="if ($source-format eq 'sudoc') then contains($field, '@') else contains($field, $NSE) or contains($field, $NSB) or contains($field, '>>')"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-is-lettered" as="xs:boolean">
    <xsl:param name="subfield" as="xs:string?"/>
    <xsl:sequence select="not(contains('0123456789', cw:code($subfield)))"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-shown" as="xs:string">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="string-join($subfields ! ('$' || .))"/>
  </xsl:function>

  <!-- The tag that opens the nth item. After e99 the numbers start again. -->
  <xsl:function name="cw:sudoc-opener" as="xs:string">
    <xsl:param name="rank" as="xs:integer"/>
    <xsl:sequence select="'e' || format-integer(($rank - 1) mod 99 + 1, '00')"/>
  </xsl:function>

  <!-- An item's field follows the rows of the bibliographic field with that number, then takes its new tag. -->
  <xsl:function name="cw:sudoc-converted-as" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:sequence select="
        cw:convert($field, cw:plan('f' || $number), $subfields)
        ! (if (cw:is-finding(.)) then . else cw:control($tag, substring(., 5)))"/>
  </xsl:function>

  <!-- The part of a segmented field that opens the next segment: $0 and a space. Abes's slides print it as $O. -->
  <xsl:function name="cw:sudoc-with-separators" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="$subfields ! (if (normalize-space() = ('0', 'O')) then '0 ' else .)"/>
  </xsl:function>

</xsl:stylesheet>

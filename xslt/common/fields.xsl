<?xml version="1.0" encoding="UTF-8"?>
<!-- Reading a source field and writing a line. A subfield is one string: its code, then its value. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <xsl:variable name="TAB" as="xs:string" select="'&#9;'"/>
  <!-- Lines are sorted by tag up to this one; those after it keep their order. -->
  <xsl:variable name="KEEP-ORDER" as="xs:string" select="'&#9;='"/>

  <xsl:function name="cw:tag" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="substring(local-name($field), 2)"/>
  </xsl:function>

  <xsl:function name="cw:ind1" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="substring(string($field), 1, 1)"/>
  </xsl:function>

  <xsl:function name="cw:ind2" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="substring(string($field), 2, 1)"/>
  </xsl:function>

  <xsl:function name="cw:subfields" as="xs:string*">
    <xsl:param name="field" as="item()"/>
    <!-- tokenize() is slow on a long note, which rarely has more than two subfields. -->
    <xsl:variable name="data" as="xs:string" select="string($field)"/>
    <xsl:variable name="all" as="xs:string" select="substring-after($data, '&#9;')"/>
    <xsl:variable name="later" as="xs:string" select="substring-after($all, '&#9;')"/>
    <xsl:sequence select="
        if (not(contains($all, '&#9;'))) then (if (contains($data, '&#9;')) then $all else ())
        else if (not(contains($later, '&#9;'))) then (substring-before($all, '&#9;'), $later)
        else (substring-before($all, '&#9;'), tokenize($later, '&#9;'))"/>
  </xsl:function>

  <xsl:function name="cw:code" as="xs:string">
    <xsl:param name="subfield" as="xs:string?"/>
    <xsl:sequence select="substring($subfield, 1, 1)"/>
  </xsl:function>

  <!-- The values under one code, in a sequence of subfields. -->
  <xsl:function name="cw:values" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="$subfields[starts-with(., $code)] ! substring(., 2)"/>
  </xsl:function>

  <!-- The first value under a code in a field or a line, or ''. Quicker than splitting the field. -->
  <xsl:function name="cw:first" as="xs:string">
    <xsl:param name="field" as="item()?"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="rest" as="xs:string" select="substring-after(string($field), '&#9;' || $code)"/>
    <xsl:sequence select="if (contains($rest, '&#9;')) then substring-before($rest, '&#9;') else $rest"/>
  </xsl:function>

  <!-- A line holds the tag in four characters, then the data. -->
  <xsl:function name="cw:control" as="xs:string">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="data" as="xs:string"/>
    <xsl:sequence select="if (string-length($tag) eq 3) then $tag || ' ' || $data else $tag || $data"/>
  </xsl:function>

  <xsl:function name="cw:field" as="xs:string">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="indicators" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="cw:control($tag, string-join(($indicators, $subfields), '&#9;'))"/>
  </xsl:function>

  <xsl:function name="cw:unchanged" as="xs:string">
    <xsl:param name="field" as="element()"/>
    <xsl:sequence select="cw:control(cw:tag($field), string($field))"/>
  </xsl:function>

  <!-- A field's data as cataloguers write it: 1#$aTitle. -->
  <xsl:function name="cw:display" as="xs:string">
    <xsl:param name="field" as="item()"/>
    <xsl:variable name="data" as="xs:string" select="string($field)"/>
    <xsl:sequence select="
        if (contains($data, '&#9;'))
        then translate(substring($data, 1, 2), ' ', '#') || translate(substring($data, 3), '&#9;', '$')
        else $data"/>
  </xsl:function>

  <!-- No argument may hold a tab: pass a whole field through cw:display. -->
  <xsl:function name="cw:finding" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="source" as="xs:string"/>
    <xsl:param name="target" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="detail" as="xs:string"/>
    <xsl:sequence select="string-join(('', $code, $source, $target, $value, $detail), '&#9;')"/>
  </xsl:function>

  <xsl:function name="cw:is-finding" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="starts-with($line, '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>

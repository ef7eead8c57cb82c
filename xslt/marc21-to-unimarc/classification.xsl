<?xml version="1.0" encoding="UTF-8"?>
<!-- Classification to UNIMARC: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <!-- $2 is edition/language for Dewey and UDC, and scheme/edition for the others. The rows find the second part in $V.
       A UDC auxiliary follows its number with no space. -->
  <xsl:function name="rule:edition-and-language" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="abridged" as="xs:string?" select="'a'[cw:ind1($field) eq '1'][$plan('to') ne '686']"/>
    <xsl:variable name="joined" as="xs:string*" select="
        if ($plan('to') eq '675' and contains($field, '&#9;x'))
        then let $number := index-of($subfields ! cw:code(.), 'a')[1]
          return if (empty($number)) then $subfields
            else ($subfields[$number] || string-join(cw:values($subfields, 'x')), remove($subfields, $number)[not(starts-with(., 'x'))])
        else $subfields"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          for $subfield in $joined
          return
            if (not(starts-with($subfield, '2')) or contains($subfield, '://')) then $subfield
            else (substring-before($subfield || '/', '/') ! (. || $abridged[matches($subfield, '^2\d+(/|$)')]),
              substring-after($subfield, '/')[.] ! ('V' || .)))"/>
  </xsl:function>

  <xsl:function name="test:class-given-before" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        some $earlier in $field/preceding-sibling::*[local-name() eq local-name($field)]
        satisfies deep-equal(cw:subfields($earlier)[not(starts-with(., 'q'))], $subfields[not(starts-with(., 'q'))])"/>
  </xsl:function>

</xsl:stylesheet>

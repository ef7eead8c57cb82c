<?xml version="1.0" encoding="UTF-8"?>
<!-- Field 886, where a field with no equivalent waits for the return trip. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule">

  <xsl:variable name="keeps-unmapped" as="xs:boolean" select="$options('unmapped') eq 'keep' and $target-format ne 'sudoc'"/>
  <!-- The Sudoc's format is a variety of UNIMARC, and has no source code of its own. -->
  <xsl:variable name="foreign-source" as="xs:string" select="if ($source-format eq 'marc21') then 'marc21' else 'unimarc'"/>

  <!-- Blank indicators are written #, because library systems trim a subfield of spaces away. -->
  <xsl:function name="cw:unmapped" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="data" as="xs:string" select="string($field)"/>
    <xsl:choose>
      <xsl:when test="not($keeps-unmapped)">
        <xsl:sequence select="cw:finding('field-dropped', $tag, '', cw:display($data), '')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
            if (contains($data, '&#9;'))
            then '886 2 &#9;2' || $foreign-source || '&#9;a' || $tag || '&#9;b' || translate(substring($data, 1, 2), ' ', '#') || substring($data, 3)
            else '886 1 &#9;2' || $foreign-source || '&#9;a' || $tag || '&#9;b' || $data,
            cw:finding('kept-in-886', $tag, '886', cw:display($data), '')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- An 886 that holds a field of the target format becomes that field; any other stays an 886. -->
  <xsl:function name="rule:foreign-field" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="stored" as="xs:string*" select="cw:subfields($field)"/>
    <xsl:variable name="wrapper" as="xs:string*" select="subsequence($stored, 1, 3)"/>
    <xsl:variable name="tag" as="xs:string" select="cw:first($field, 'a')"/>
    <xsl:variable name="content" as="xs:string" select="cw:first($field, 'b')"/>
    <xsl:variable name="is-ours" as="xs:boolean" select="
        string-join($wrapper ! cw:code(.)) = ('2ab', 'a2b', 'ab2') and string-length($tag) = (3, 4) and $tag ne 'LDR'
        and cw:is-word(normalize-space(cw:first($field, '2')), 'names-of-' || $target-format)"/>
    <xsl:sequence select="
        if ($is-ours and cw:ind1($field) eq '1' and count($stored) eq 3) then cw:control($tag, $content)
        else if ($is-ours and cw:ind1($field) eq '2' and count($stored) gt 3 and string-length($content) le 2)
        then cw:field($tag, substring(translate($content, '#', ' ') || '  ', 1, 2), subsequence($stored, 4))
        else cw:unchanged($field)"/>
  </xsl:function>

</xsl:stylesheet>

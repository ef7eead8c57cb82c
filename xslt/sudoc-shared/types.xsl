<?xml version="1.0" encoding="UTF-8"?>
<!-- The Sudoc's 008 $a against the leader. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <xsl:function name="cw:sudoc-is-continuing" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        if ($source-format eq 'sudoc') then substring(cw:first($record/f008[1], 'a'), 2, 1) = ('b', 'd')
        else substring($record/fLDR, 8, 1) = ('s', 'i', 'd')"/>
  </xsl:function>

  <!-- The 008 $a that a leader gives; nothing if its type has no row. $serial-type is 110 $a/0. -->
  <xsl:function name="cw:sudoc-type" as="xs:string?">
    <xsl:param name="leader" as="xs:string"/>
    <xsl:param name="serial-type" as="xs:string"/>
    <xsl:variable name="level" as="xs:string" select="substring($leader, 8, 1)"/>
    <xsl:sequence select="
        if ($is-authority) then $codes('sudoc-authority-types:unimarc>sudoc')(substring($leader, 10, 1))
        else for $kind in $codes('sudoc-document-types:unimarc>sudoc')(substring($leader, 7, 1)),
                 $sudoc-level in $codes('sudoc-levels:unimarc>sudoc')(if ($level eq 's' and $serial-type eq 'b') then 'd' else $level)
             return $kind || $sudoc-level || 'x3'"/>
  </xsl:function>

  <!-- Leader/09 of an authority record, from the tag of its heading. -->
  <xsl:function name="cw:sudoc-entity-of-heading" as="xs:string?">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="($record/* ! $codes('sudoc-authority-types:heading>unimarc')(cw:tag(.)))[1]"/>
  </xsl:function>

</xsl:stylesheet>

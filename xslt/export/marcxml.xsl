<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of an exported stylesheet: MARCXML in and out. The export adds the stages and cw:stages. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:array="http://www.w3.org/2005/xpath-functions/array"
    xmlns:err="http://www.w3.org/2005/xqt-errors" exclude-result-prefixes="#all">

  <xsl:output method="xml" encoding="UTF-8" indent="yes"/>

  <xsl:template match="/">
    <collection xmlns="http://www.loc.gov/MARC21/slim">
      <xsl:for-each select="//*:record[*:leader or *:controlfield or *:datafield]">
        <xsl:variable name="lines" as="xs:string*" select="cw:lines(.)"/>
        <xsl:variable name="stages" select="cw:stages(cw:kind($lines))"/>
        <xsl:variable name="name" as="xs:string" select="'record ' || position() || ' ' || *:controlfield[@tag eq '001'][1]"/>
        <xsl:if test="empty($stages)">
          <xsl:message select="$name || ': holdings-record'"/>
        </xsl:if>
        <xsl:variable name="result" as="xs:string*" select="
            fold-left($stages, $lines[exists($stages)], function($so-far, $stage) { cw:through($so-far, $stage, $name) })"/>
        <xsl:if test="exists($result)">
          <record>
            <xsl:sequence select="$result[starts-with(., 'LDR ')] ! cw:element(.), $result[not(starts-with(., 'LDR '))] ! cw:element(.)"/>
          </record>
        </xsl:if>
      </xsl:for-each>
    </collection>
  </xsl:template>

  <xsl:function name="cw:lines" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        'LDR ' || substring($record/*:leader[1] || '                        ', 1, 24),
        $record/(*:controlfield | *:datafield) ! (
          substring(replace(substring(@tag || '   ', 1, 3), '[^0-9A-Za-z]', 'X') || substring(@tag, 4, 1) || ' ', 1, 4) || (
            if (self::*:controlfield) then cw:carried(.)
            else translate(substring(@ind1 || ' ', 1, 1) || substring(@ind2 || ' ', 1, 1), '#\', '  ')
              || string-join(*:subfield ! ('&#9;' || @code || cw:carried(.)))))"/>
  </xsl:function>

  <!-- Tabs and line breaks travel as noncharacters, and both sets of non-filing marks become one. -->
  <xsl:function name="cw:carried" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate(normalize-unicode($text), '&#9;&#10;&#13;&#x88;&#x89;', '&#xFDD0;&#xFDD1;&#xFDD2;&#x98;&#x9C;')"/>
  </xsl:function>

  <xsl:function name="cw:kind" as="xs:string">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:variable name="type" as="xs:string" select="substring($lines[1], 11, 1)"/>
    <xsl:sequence select="
        if ($source eq 'marc21' and $type = ('u', 'v', 'x', 'y')) then 'holdings'
        else if ($type = ('x', 'y', 'z') or ($source eq 'sudoc' and exists($lines[starts-with(., '008   &#9;aT')]))) then 'authority'
        else 'bibliographic'"/>
  </xsl:function>

  <!-- The lines after one stage, in order; none if the record failed. Findings become messages. -->
  <xsl:function name="cw:through" as="xs:string*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="stage" as="function(element()) as xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="batch">
      <record>
        <xsl:for-each select="$lines">
          <xsl:element name="f{normalize-space(substring(., 1, 4))}">
            <xsl:value-of select="substring(., 5)"/>
          </xsl:element>
        </xsl:for-each>
      </record>
    </xsl:variable>
    <xsl:variable name="output" as="xs:string*" select="if (exists($lines)) then tokenize($stage($batch/record), '&#10;') else ()"/>
    <xsl:variable name="unsorted-from" as="xs:integer" select="(index-of($output, '&#9;='), count($output) + 1)[1]"/>
    <xsl:for-each select="$output[$report][starts-with(., '&#9;') and . ne '&#9;='], $output[not($report)][starts-with(., '&#9;conversion-failed')]">
      <xsl:message select="$name || ':' || translate(., '&#9;', ' ')"/>
    </xsl:for-each>
    <xsl:sequence select="
        (sort(subsequence($output, 1, $unsorted-from), (), function($line) { substring($line, 1, 4) }), subsequence($output, $unsorted-from))
        [. ne '' and not(starts-with(., '&#9;'))]"/>
  </xsl:function>

  <xsl:function name="cw:element" as="element()" xmlns="http://www.loc.gov/MARC21/slim">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="tag" as="xs:string" select="normalize-space(substring($line, 1, 4))"/>
    <xsl:variable name="parts" as="xs:string*" select="
        tokenize(substring($line, 5), '&#9;') ! translate(., '&#xFDD0;&#xFDD1;&#xFDD2;', '&#9;&#10;&#13;')"/>
    <xsl:choose>
      <xsl:when test="$tag eq 'LDR'">
        <leader><xsl:value-of select="$parts"/></leader>
      </xsl:when>
      <xsl:when test="count($parts) lt 2">
        <controlfield tag="{$tag}"><xsl:value-of select="$parts"/></controlfield>
      </xsl:when>
      <xsl:otherwise>
        <datafield tag="{$tag}" ind1="{substring($parts[1], 1, 1)}" ind2="{substring($parts[1], 2, 1)}">
          <xsl:for-each select="tail($parts)">
            <subfield code="{substring(., 1, 1)}"><xsl:value-of select="substring(., 2)"/></subfield>
          </xsl:for-each>
        </datafield>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Each finding is an xsl:message. Set this to false() to hear only of records that are left out. -->
  <xsl:param name="report" as="xs:boolean" select="true()"/>

</xsl:stylesheet>
